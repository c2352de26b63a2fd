-- Why a job had to leave part of its work undone. Each run of the job writes its rows afresh.
create table stalled_work (
  kind text not null,
  key text not null,
  reason text not null,
  primary key (kind, key, reason)
);
