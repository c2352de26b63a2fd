create table note (id bigserial primary key, topic text not null, text text not null, rank integer);
