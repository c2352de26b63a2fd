-- The latest version of each study and product joins the approvers' queue, with no alert.
insert into awaited_sign_off (kind, name, number, made_by, made_at)
select * from (
  (select distinct on (study) 'study', study, version, array[published_by], published_at
   from study_version order by study, version desc)
  union all
  (select distinct on (product) 'product', product, version, array[summary ->> 'published_by'],
     (summary ->> 'published_at')::timestamptz
   from product_version order by product, version desc)) latest
order by published_at;
