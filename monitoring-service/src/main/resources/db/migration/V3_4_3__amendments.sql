-- Which of a piece's amendments a result is marked with.
alter table judgement_void add column sequence integer not null default 0;
alter table production_void add column sequence integer not null default 0;

-- How many of the sample's amendments its lots have been marked with.
alter table production_sample add column amendments_seen integer not null default 0;

-- A wrong sample is withdrawn: who, when and why, and how many evaluations the line had by then.
alter table production_sample add column withdrawal json;
alter table production_sample add column withdrawn_after integer;
alter table production_lot add column withdrawn boolean not null default false;
