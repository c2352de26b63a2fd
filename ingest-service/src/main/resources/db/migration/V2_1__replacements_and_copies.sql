-- Which specimen names which in "replaces". The mistaken one need not be archived, since an export leaves it out.
create table replacement (
  source_id bigint not null,
  mistaken_id text collate "C" not null,
  specimen_id text collate "C" not null,
  primary key (source_id, mistaken_id, specimen_id)
);

insert into replacement
select source_id, substring(data from '"replaces":("(?:[^"\\]|\\.)*")')::json #>> '{}', specimen_id
from specimen where data like '%"replaces":"%';

-- Hashes of the file's first rows, by which a copy finds it among many.
alter table numbered_file add column marks bigint[] not null default '{}';

-- Release 0.1.0 passed over columns that are read today, such as broke.
alter table specimen add column from_first_release boolean not null default true;
alter table specimen alter column from_first_release set default false;
