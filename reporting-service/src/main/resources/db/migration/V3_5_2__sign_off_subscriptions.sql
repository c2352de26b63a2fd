-- Requests for a sign-off go only to those who ask for them.
alter table subscription add column sign_offs boolean not null default false;
