-- Adjusted values, as 8-byte floats, of pieces that share a mill's key, a cell and a year. The key is '' for no mill,
-- and the year 0 for no test date. Both tables follow from the specimens: empty them when an adjustment changes.
create table scored_run (
    source_id bigint not null,
    place integer not null,
    key text collate "C" not null,
    species text collate "C" not null,
    grade text collate "C" not null,
    size text collate "C" not null,
    year integer not null,
    property text not null,
    measured bytea not null,
    survived bytea not null,
    without_moisture integer not null
);
create index scored_run_by_sample on scored_run (source_id, place);
create index scored_run_by_key on scored_run (key, species, grade, size, year);
create index scored_run_by_cell on scored_run (species, grade, size, year);

-- How far a sample has been read for scored_run, and after how many of its amendments.
create table scored_progress (
    source_id bigint not null,
    place integer not null,
    position integer not null,
    amendments integer not null,
    whole boolean not null,
    primary key (source_id, place)
);
