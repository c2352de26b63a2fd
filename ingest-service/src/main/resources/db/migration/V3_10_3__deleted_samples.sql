-- Deleted samples that had pieces. Their events can come again, so no other sample may take their names.
create table deleted_sample (name text collate "C" primary key);
