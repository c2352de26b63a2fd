create table species_group (
  name text collate "C" primary key,
  species json not null
);
create unique index species_group_in_any_case on species_group (lower(name));

-- A study derives the values of one group at most.
create table group_study (
  study text collate "C" primary key,
  species_group text collate "C" not null references species_group on delete cascade
);

-- A group's latest row is in force.
create table approved_table (
  id bigserial primary key,
  species_group text collate "C" not null references species_group,
  body json not null,
  entered_by text not null,
  entered_at timestamptz not null
);
create index approved_table_by_group on approved_table (species_group, id);
create trigger append_only before update or delete on approved_table for each row execute function refuse_rewriting();

-- The approved values that were in force when it was judged, so that it recomputes after others take their place.
alter table judgement add column approved_table bigint references approved_table;
