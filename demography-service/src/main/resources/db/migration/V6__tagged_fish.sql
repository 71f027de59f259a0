-- What each water's live captures say of each tag's fish, as JSON, by which waters find the fish that they share.
create table tagged_fish (
    tag   text collate "C" not null,
    water text collate "C" not null,
    fish  text not null,
    primary key (tag, water)
);
create index tagged_fish_water on tagged_fish (water);

insert into stale (job, subject)
select 'tags', key from inbox_head where topic = 'scute.holdings' and key not like 'baseline:%'
on conflict do nothing;
