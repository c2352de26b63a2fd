-- The year of a program's past sample. Scorecards put its pieces there if they have no test date of their own.
create table sample_year (
    name text collate "C" primary key,
    year integer not null,
    dated_at timestamptz not null
);
