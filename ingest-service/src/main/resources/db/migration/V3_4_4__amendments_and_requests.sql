-- Whose piece or row it is. Those stored before are nobody's, so no rig may change them.
alter table specimen add column sent_by text;
alter table rejection add column sent_by text;

create index replacement_by_specimen on replacement (source_id, specimen_id);

-- Every void, undoing and correction after a closing, as JSON; "void" now holds only the voids in force.
-- A correction is a row of "specimen" whose position is beyond its sample's count. Earlier voids have the sequence 0.
create table amendment (
  source_id bigint not null,
  place integer not null,
  sequence integer not null,
  specimen_id text collate "C" not null,
  detail text not null,
  primary key (source_id, place, sequence, specimen_id)
);
create index amendment_by_specimen on amendment (source_id, specimen_id);
insert into amendment
select source_id, place, 0, specimen_id, json_strip_nulls(json_build_object(
  'sample', name, 'series', series, 'specimen_id', specimen_id, 'reason', reason, 'voided_by', voided_by,
  'voided_at', to_char(voided_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')))
from void join sample using (source_id, place);

-- Rows that would change what their sender may not change. The fingerprint keeps a resent row from doubling.
create table correction_request (
  id bigserial primary key,
  source_id bigint not null,
  place integer not null,
  fingerprint text not null,
  detail text not null,
  sent_by text not null,
  sent_at timestamptz not null,
  state text not null default 'waiting',
  reason text,
  decided_by text,
  decided_at timestamptz,
  stored_as text,
  unique (source_id, fingerprint)
);
create index correction_request_waiting on correction_request (source_id, place) where state = 'waiting';
