-- Earlier years' samples. The other columns are filled when one is judged, and again if what it rests on changes.
create table past_sample (
  program text collate "C" not null references program,
  sample text not null,
  tested_on date not null,
  -- The cell, species and properties that the verdict is of.
  watch text,
  -- The version that the program was on, the samples that were read, and how many amendments they had.
  pinned text,
  inputs text[],
  amendments integer,
  verdict json,
  figures json,
  obstacle text,
  primary key (program, sample)
);
create index past_sample_by_sample on past_sample (sample);

-- What the chart of all years and the trend need of a verdict.
create table verdict_figures (
  judgement bigint primary key references judgement,
  tested_on date not null,
  figures json not null
);

-- Verdicts that were stored without figures get them from their pieces.
insert into job (kind, key, due_at) select 'program-years', name, now() from program where verdict_count > 0;
