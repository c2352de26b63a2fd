-- A request that may be sent again. answer is absent while it runs, and sealed, since it may hold a secret.
create table first_answer (
  id text primary key,
  request_digest text not null,
  started_at timestamptz not null,
  answer text
);
create index first_answer_by_age on first_answer (started_at);
