-- JSON: why the version was published without a required check.
alter table study_version add column reasons text not null default '[]';
