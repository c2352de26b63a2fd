-- The line is the entry, exactly as it was hashed. The other columns repeat parts of it, for searching.
create table audit_entry (
    seq bigint primary key check (seq > 0),
    at timestamptz not null,
    author text not null,
    action text collate "C" not null,
    subject text collate "C" not null,
    reason text,
    hash text not null,
    line text not null
);

create index audit_entry_subject on audit_entry ((subject || '/'));
create index audit_entry_action on audit_entry (action);
create index audit_entry_at on audit_entry (at);

create function refuse_audit_change() returns trigger language plpgsql as $$
begin
    raise exception 'The audit trail is append-only: % is refused.', tg_op;
end
$$;

create trigger audit_entry_stays before update or delete on audit_entry
    for each row execute function refuse_audit_change();
create trigger audit_trail_stays before truncate on audit_entry
    for each statement execute function refuse_audit_change();
