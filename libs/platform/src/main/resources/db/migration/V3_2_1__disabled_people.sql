-- People of the identity provider whom an admin shut out. The row stays when they are let in, so a replay changes nothing.
create table disabled_person (name text primary key, disabled boolean not null, at timestamptz not null);
