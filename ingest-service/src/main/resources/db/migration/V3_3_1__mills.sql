-- entry is the whole record of the API.
create table mill (
  code text collate "C" primary key,
  entry json not null
);

-- Which pieces of a sample write their mill in one way. key is that spelling without its case and spacing.
-- Both tables follow from the specimens, and are filled after an upload has been answered.
create table sample_mill (
  source_id bigint not null,
  place integer not null,
  written text collate "C" not null,
  key text collate "C" not null,
  positions integer[] not null,
  primary key (source_id, place, written)
);
create index sample_mill_by_key on sample_mill (key);

-- How many of a sample's pieces have been looked at for sample_mill.
create table sample_mill_progress (
  source_id bigint not null,
  place integer not null,
  pieces integer not null,
  primary key (source_id, place)
);
