-- A message's key and values. Null in rows of release 0.1.0, which have only the English.
ALTER TABLE finding ADD COLUMN message jsonb, ADD COLUMN withdrawn_message jsonb;
