-- A person from single sign-on has no password here, and their roles are those of their last sign-in.
create table person (
  name text collate "C" primary key,
  roles json not null,
  mills json not null,
  email text,
  disabled boolean not null default false,
  single_sign_on boolean not null default false,
  password_hash text,
  created_by text not null,
  created_at timestamptz not null,
  signed_in_at timestamptz
);
create unique index person_in_any_case on person (lower(name collate "default"));

-- A session that was opened with a pasted token has no person. signed_for is a digest of the roles in sealed_token.
alter table session
  add column person text collate "C" references person,
  add column signed_for text,
  add column started_at timestamptz,
  add column address text,
  add column browser text;
create index session_of_person on session (person);

-- The link alone holds the key: id is its hash.
create table one_time_link (
  id text primary key,
  purpose text not null,
  person text collate "C" references person,
  sealed_token text,
  expires_at timestamptz not null,
  used_at timestamptz
);

-- Attempts that have not succeeded. name is a hash, since people type passwords into the wrong box.
create table sign_in_attempt (
  id bigserial primary key,
  name text,
  address text not null,
  at timestamptz not null
);
create index sign_in_attempt_by_name on sign_in_attempt (name);
create index sign_in_attempt_by_address on sign_in_attempt (address);
