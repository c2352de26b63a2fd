-- Which of a piece's amendments a version was told of.
alter table study_version_void add column sequence integer not null default 0;
alter table study_version_void drop constraint study_version_void_pkey;
alter table study_version_void add primary key (study, version, sample, specimen_id, sequence);
alter table product_version_void add column sequence integer not null default 0;
