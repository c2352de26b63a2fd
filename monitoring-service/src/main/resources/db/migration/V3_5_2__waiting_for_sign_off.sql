-- At most one row. With none, programs do not wait.
create table sign_off_setting (
  only_row boolean primary key default true check (only_row),
  programs_wait boolean not null
);

-- The move of stage that a result calls for, held back until its sign-off. A move that is made is deleted.
create table held_move (
  program text collate "C" not null references program,
  kind text not null,
  number integer not null,
  set_aside boolean not null,
  move json not null,
  primary key (program, kind, number)
);
create unique index one_held_move on held_move (program) where not set_aside;
