-- A service's own sign-offs, and its copies of those that it has heard of. subject is the signed thing's route.
create table sign_off (
  subject text not null,
  signed_by text not null,
  signed_at timestamptz not null,
  sign_off json not null,
  primary key (subject, signed_by)
);

-- The approvers' queue: of each study, product or kind of result, the newest that is not signed off.
create table awaited_sign_off (
  seq bigserial unique,
  kind text not null,
  name text not null,
  number integer not null,
  made_by text[] not null,
  made_at timestamptz not null,
  primary key (kind, name)
);
