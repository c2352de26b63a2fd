-- Notes that came after an alert's first acknowledgement. The same note from the same person is kept once.
create table alert_note (
  alert text not null references alert,
  "by" text not null,
  at timestamptz not null,
  note text not null
);
create unique index alert_note_once on alert_note (alert, "by", md5(note));
