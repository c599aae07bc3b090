-- Codes are sought by the hundred, and each search would read the whole list of pending entries.
ALTER INDEX transmission_atis SET (fastupdate = off);
