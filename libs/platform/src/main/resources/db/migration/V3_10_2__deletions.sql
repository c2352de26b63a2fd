-- A deletion that this service has asked about and not yet ended, and the answers so far.
create table open_deletion (
  id text primary key,
  step json not null
);
create table deletion_answer (
  deletion text not null references open_deletion on delete cascade,
  service text not null,
  answer json not null,
  primary key (deletion, service)
);

-- Only derivation and monitoring fill these two. A hidden sample is as one that never arrived, whatever is replayed.
create table ended_deletion (id text primary key);
create table hidden_sample (
  sample text not null,
  deletion text not null,
  primary key (sample, deletion)
);
create index hidden_sample_by_deletion on hidden_sample (deletion);
