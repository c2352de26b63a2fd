-- A row is now any amendment of a piece: a void, its undoing, or a correction. Earlier voids have the sequence 0.
alter table held_void add column sequence integer not null default 0;
alter table held_void drop constraint held_void_pkey;
alter table held_void add primary key (sample, specimen_id, sequence);
