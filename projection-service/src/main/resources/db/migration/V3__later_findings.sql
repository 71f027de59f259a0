-- The findings that were made after a version was issued, as JSON; null where there are none.
alter table forecast_version add column later_findings text;
