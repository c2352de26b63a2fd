-- entry is the plan with all that was recorded on it, and register the mills as they stood when it was drawn.
-- The other columns repeat parts of entry, to search by.
create table sampling_plan (
    name text collate "C" primary key,
    sample text collate "C" not null,
    due_on date,
    mills text[] not null,
    entry json not null,
    register json not null
);
create index sampling_plan_by_sample on sampling_plan (sample);
