-- Whoever made a subscription. Those of earlier releases have no owner, and are for engineers to manage.
alter table subscription add column owner text;

-- Its own column, since the log outlives its subscription, whose name another person may then take.
alter table delivery add column owner text;
