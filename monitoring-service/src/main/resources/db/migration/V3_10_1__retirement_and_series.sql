-- Who retired the program, when and why; null while it watches.
alter table program add column retirement json;

-- What each of ingest's series takes. For one that release 0.1.0 set up, it is read from its first piece.
create table held_series (
  name text collate "C" primary key,
  planned_at timestamptz not null,
  plan json not null
);
