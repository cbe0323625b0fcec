-- A cache of format 1. Every later release must open it.
BEGIN TRANSACTION;
CREATE TABLE entries (key TEXT PRIMARY KEY, kind TEXT, value TEXT, seal TEXT);
INSERT INTO "entries" VALUES('sha256:8fa09350f3c2b59b441fcc11a5a0228a21041b11d616cdab209f0069888cb2f3','output','{"text": "Kept for later.", "cut_off": false}','sha256:f276e0313284f84c5f9b136776e3fd05fb0d05342713706f8a23ad5491983cf1');
COMMIT;
PRAGMA user_version = 1;
