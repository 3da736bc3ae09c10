BEGIN TRANSACTION;
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES(1,'web','0001_initial','2026-12-20 05:03:10.905142');
INSERT INTO "django_migrations" VALUES(2,'web','0002_append_only','2026-12-20 05:03:10.920483');
INSERT INTO "django_migrations" VALUES(3,'lti','0001_initial','2026-12-20 05:03:11.121514');
INSERT INTO "django_migrations" VALUES(4,'sessions','0001_initial','2026-12-20 05:03:11.128124');
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE TABLE "lti_activity" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "lms_id" text NOT NULL, "title" text NOT NULL, "line_item" text NOT NULL, "released_at" datetime NULL, "assignment_id" varchar(40) NULL REFERENCES "web_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "context_id" bigint NOT NULL REFERENCES "lti_context" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_activity" UNIQUE ("context_id", "lms_id"));
INSERT INTO "lti_activity" VALUES(1,'1','Homework 1','http://lms.invalid/courses/2/items/1',NULL,'problem-set-4-88b83476',1);
CREATE TABLE "lti_context" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "deployment" text NOT NULL, "lms_id" text NOT NULL, "roster_url" text NOT NULL, "roster_wanted" bool NOT NULL, "roster_tried_at" datetime NULL, "roster_fault" text NOT NULL, "cohort_id" bigint NOT NULL UNIQUE REFERENCES "web_cohort" ("id") DEFERRABLE INITIALLY DEFERRED, "platform_id" bigint NOT NULL REFERENCES "lti_platform" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_context" UNIQUE ("platform_id", "deployment", "lms_id"));
INSERT INTO "lti_context" VALUES(1,'4','2','http://lms.invalid/courses/2/memberships',1,NULL,'',1,1);
CREATE TABLE "lti_member" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "subject" text NOT NULL, "identity" varchar(40) NOT NULL, "name" text NOT NULL, "email" text NOT NULL, "school_id" text NOT NULL, "learner" bool NOT NULL, "launched" bool NOT NULL, "active" bool NOT NULL, "context_id" bigint NOT NULL REFERENCES "lti_context" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_member" UNIQUE ("context_id", "subject"));
INSERT INTO "lti_member" VALUES(1,'3','lms-095b38d3e68cb89e581b','Teacher A','','',0,1,1,1);
INSERT INTO "lti_member" VALUES(2,'12','lms-32b0dba5425d26fc3639','Student Two','student2@example.edu','',1,1,1,1);
INSERT INTO "lti_member" VALUES(3,'13','lms-c73e8f1cfd12bd4343fc','Student <i>Late</i>','late@example.edu','00100099',1,1,1,1);
CREATE TABLE "lti_platform" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" text NOT NULL, "issuer" text NOT NULL, "client_id" text NOT NULL, "deployments" text NOT NULL CHECK ((JSON_VALID("deployments") OR "deployments" IS NULL)), "authorization_url" text NOT NULL, "token_url" text NOT NULL, "keys_url" text NOT NULL, "audience" text NOT NULL, "addresses" text NOT NULL CHECK ((JSON_VALID("addresses") OR "addresses" IS NULL)), "private_network" bool NOT NULL, "shares_assignments" bool NOT NULL, CONSTRAINT "one_registration" UNIQUE ("issuer", "client_id"));
INSERT INTO "lti_platform" VALUES(1,'Canvas','https://canvas.instructure.com','released','["4"]','http://lms.invalid/mod/lti/auth.php','http://lms.invalid/mod/lti/token.php','http://lms.invalid/mod/lti/certs.php','','[]',0,0);
CREATE TABLE "lti_registrationinvitation" ("digest" varchar(64) NOT NULL PRIMARY KEY, "addresses" text NOT NULL CHECK ((JSON_VALID("addresses") OR "addresses" IS NULL)), "private_network" bool NOT NULL, "expires_at" datetime NOT NULL, "taken" bool NOT NULL);
CREATE TABLE "lti_score" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "state" varchar(10) NOT NULL, "reason" text NOT NULL, "revision" bigint NOT NULL, "due_at" datetime NULL, "failures" integer NOT NULL, "leased_until" datetime NULL, "stamp" bigint NOT NULL, "accepted" text NOT NULL, "accepted_at" datetime NULL, "activity_id" bigint NOT NULL REFERENCES "lti_activity" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NOT NULL REFERENCES "lti_seat" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_score" UNIQUE ("activity_id", "seat_id"));
INSERT INTO "lti_score" VALUES(1,'sent','',0,NULL,0,NULL,1790852401,'0 of 5','2026-10-01 11:00:00',1,1);
INSERT INTO "lti_score" VALUES(2,'sent','',1,NULL,0,NULL,1790852401,'1 of 5','2026-10-01 11:00:00',1,2);
CREATE TABLE "lti_seat" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "basis" text NOT NULL, "chosen" bool NOT NULL, "assignment_id" varchar(40) NOT NULL REFERENCES "web_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "enrolment_id" bigint NOT NULL REFERENCES "web_enrolment" ("id") DEFERRABLE INITIALLY DEFERRED, "member_id" bigint NOT NULL REFERENCES "lti_member" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_seat" UNIQUE ("member_id", "assignment_id"));
INSERT INTO "lti_seat" VALUES(1,'Matched by email.',0,'problem-set-4-88b83476',2,2);
INSERT INTO "lti_seat" VALUES(2,'Neither id nor email is on the roster.',0,'problem-set-4-88b83476',6,3);
CREATE TABLE "lti_signingkey" ("number" integer NOT NULL PRIMARY KEY, "pem" text NOT NULL, "made_at" datetime NOT NULL, "used_since" datetime NULL);
CREATE TABLE "lti_spentnonce" ("nonce" varchar(64) NOT NULL PRIMARY KEY, "spent_at" datetime NOT NULL);
INSERT INTO "lti_spentnonce" VALUES('cce4910fdd16c63e2cf8e0622f6912a561aaf4f3','2026-10-01 11:00:00');
INSERT INTO "lti_spentnonce" VALUES('f3864c0cf219b88c39925799796d13437c2d4d35','2026-10-01 11:00:00');
INSERT INTO "lti_spentnonce" VALUES('c3d7bb8c9c3d28c4c109acc0e8e5f58f5a9370c4','2026-10-01 11:00:00');
CREATE TABLE "web_apitoken" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL UNIQUE, "label" varchar(100) NOT NULL, "created_at" datetime NOT NULL, "instructor_id" bigint NOT NULL REFERENCES "web_instructor" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "web_apitoken" VALUES(1,'932f12cc7247f7d2882516e7f3b7b11d79e6b6d88060f44eabf678ae47dfcaea','tests','2026-10-03 10:00:00',1);
CREATE TABLE "web_assignment" ("id" varchar(40) NOT NULL PRIMARY KEY, "title" text NOT NULL, "built_at" datetime NOT NULL, "archived" bool NOT NULL, "edition_id" varchar(64) NOT NULL REFERENCES "web_edition" ("digest") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "web_assignment" VALUES('problem-set-4-88b83476','Problem set 4','2026-12-20 05:03:03.434776',0,'5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a');
CREATE TABLE "web_attempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "column" text NOT NULL, "number" integer NOT NULL, "response" text NOT NULL, "counted" bool NOT NULL, "submitted_at" datetime NOT NULL, "edition_id" varchar(64) NOT NULL REFERENCES "web_edition" ("digest") DEFERRABLE INITIALLY DEFERRED, "enrolment_id" bigint NOT NULL REFERENCES "web_enrolment" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_attempt" UNIQUE ("enrolment_id", "column", "number"));
INSERT INTO "web_attempt" VALUES(1,'satellite#a',1,'7977 km',1,'2026-10-01 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',1);
INSERT INTO "web_attempt" VALUES(2,'satellite#law',1,'2*pi*sqrt(a^3/mu)',1,'2026-10-01 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',1);
INSERT INTO "web_attempt" VALUES(3,'satellite#T',1,'116.7 min',1,'2026-10-01 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',1);
INSERT INTO "web_attempt" VALUES(4,'satellite#conserved',1,'C',1,'2026-10-01 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',1);
INSERT INTO "web_attempt" VALUES(5,'satellite#T',1,'215.6 min',1,'2026-10-01 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',2);
INSERT INTO "web_attempt" VALUES(6,'satellite#T',1,'218 min',1,'2026-10-01 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',3);
INSERT INTO "web_attempt" VALUES(7,'satellite#a',1,'99 au',1,'2026-10-01 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',4);
INSERT INTO "web_attempt" VALUES(8,'satellite#law',1,'a^3',1,'2026-10-01 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',4);
INSERT INTO "web_attempt" VALUES(9,'satellite#a',1,'12000 km',1,'2026-10-01 11:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',2);
INSERT INTO "web_attempt" VALUES(10,'satellite#a',2,'99au',0,'2026-10-01 11:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',4);
INSERT INTO "web_attempt" VALUES(11,'satellite#a',1,'7169 km',1,'2026-10-01 11:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',6);
INSERT INTO "web_attempt" VALUES(12,'satellite#a',1,'12000 km',1,'2026-10-03 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',3);
INSERT INTO "web_attempt" VALUES(13,'satellite#a',1,'7497 km',1,'2026-10-03 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',5);
INSERT INTO "web_attempt" VALUES(14,'satellite#conserved',1,'B',1,'2026-10-03 10:00:00','5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a',4);
CREATE TABLE "web_cohort" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" text NOT NULL);
INSERT INTO "web_cohort" VALUES(1,'Mechanics <2>');
CREATE TABLE "web_cohort_assignments" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "cohort_id" bigint NOT NULL REFERENCES "web_cohort" ("id") DEFERRABLE INITIALLY DEFERRED, "assignment_id" varchar(40) NOT NULL REFERENCES "web_assignment" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "web_cohort_assignments" VALUES(1,1,'problem-set-4-88b83476');
CREATE TABLE "web_cohort_enrolments" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "cohort_id" bigint NOT NULL REFERENCES "web_cohort" ("id") DEFERRABLE INITIALLY DEFERRED, "enrolment_id" bigint NOT NULL REFERENCES "web_enrolment" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "web_cohort_enrolments" VALUES(1,1,2);
INSERT INTO "web_cohort_enrolments" VALUES(2,1,6);
CREATE TABLE "web_draft" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "column" text NOT NULL, "text" text NOT NULL, "saved_at" datetime NOT NULL, "enrolment_id" bigint NOT NULL REFERENCES "web_enrolment" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_draft" UNIQUE ("enrolment_id", "column"));
INSERT INTO "web_draft" VALUES(1,'satellite#T','about 110 mi','2026-10-01 11:00:00',4);
CREATE TABLE "web_edition" ("digest" varchar(64) NOT NULL PRIMARY KEY, "record" text NOT NULL);
INSERT INTO "web_edition" VALUES('5ca521268a740ba7bba0c372940d7143ddff8c6e525463cab1c2513a462e308a','{
 "format": 1,
 "settings": {
  "title": "Problem set 4",
  "course": "Mechanics",
  "seed": "released",
  "attempts": 2,
  "timezone": "UTC",
  "due": "2026-10-02 17:00",
  "closes": "2026-10-09 17:00",
  "late_penalty": "25%"
 },
 "problems": [
  {
   "id": "satellite",
   "file": "satellite.yaml",
   "source": "format: 1\ntitle: A satellite\ngiven:\n  mu: {from: 390000, to: 410000, step: 100, unit: km^3/s^2}\n  r_p: {from: 6700, to: 6900, step: 1, unit: km}\n  r_a: {from: 7100, to: 9900, step: 1, unit: km}\ntext: A satellite moves between {{ r_p }} and {{ r_a }} from a planet with $\\mu = {{ mu }}$.\nparts:\n  a: {ask: Find the semi-major axis $a$., value: (r_p + r_a)/2, unit: km}\n  law: {ask: Write the period in terms of $a$ and $\\mu$., formula: 2*pi*sqrt(a^3/mu)}\n  T: {ask: Find the period., value: law, unit: min, points: 2}\n  conserved:\n    ask: What is conserved?\n    choice: [{text: Angular momentum, right: true}, Momentum, Speed]\n",
   "images": {}
  }
 ],
 "students": [
  {
   "key": "00100001",
   "name": "Student One",
   "aliases": [
    "student1@example.edu"
   ],
   "draws": {
    "satellite": {
     "givens": {
      "mu": "409000 km^3/s^2",
      "r_p": "6806 km",
      "r_a": "9147 km"
     },
     "orders": {
      "conserved": [
       2,
       1,
       0
      ]
     }
    }
   }
  },
  {
   "key": "00100002",
   "name": "Élève Deux",
   "aliases": [
    "student2@example.edu"
   ],
   "draws": {
    "satellite": {
     "givens": {
      "mu": "407500 km^3/s^2",
      "r_p": "6896 km",
      "r_a": "8595 km"
     },
     "orders": {
      "conserved": [
       1,
       2,
       0
      ]
     }
    }
   }
  },
  {
   "key": "00100003",
   "name": "Student Three",
   "aliases": [
    "student3@example.edu"
   ],
   "draws": {
    "satellite": {
     "givens": {
      "mu": "398600 km^3/s^2",
      "r_p": "6793 km",
      "r_a": "9466 km"
     },
     "orders": {
      "conserved": [
       1,
       0,
       2
      ]
     }
    }
   }
  },
  {
   "key": "00100004",
   "name": "Student Four",
   "aliases": [
    "student4@example.edu"
   ],
   "draws": {
    "satellite": {
     "givens": {
      "mu": "393300 km^3/s^2",
      "r_p": "6721 km",
      "r_a": "7985 km"
     },
     "orders": {
      "conserved": [
       2,
       0,
       1
      ]
     }
    }
   }
  },
  {
   "key": "00100005",
   "name": "Student Five",
   "aliases": [
    "student5@example.edu"
   ],
   "draws": {
    "satellite": {
     "givens": {
      "mu": "403800 km^3/s^2",
      "r_p": "6859 km",
      "r_a": "8134 km"
     },
     "orders": {
      "conserved": [
       1,
       0,
       2
      ]
     }
    }
   }
  }
 ]
}
');
CREATE TABLE "web_enrolment" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" text NOT NULL, "name" text NOT NULL, "aliases" text NOT NULL CHECK ((JSON_VALID("aliases") OR "aliases" IS NULL)), "on_roster" bool NOT NULL, "givens" text NOT NULL CHECK ((JSON_VALID("givens") OR "givens" IS NULL)), "extension" datetime NULL, "overrides" text NOT NULL CHECK ((JSON_VALID("overrides") OR "overrides" IS NULL)), "revocations" integer NOT NULL, "version" bigint NOT NULL, "assignment_id" varchar(40) NOT NULL REFERENCES "web_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_enrolment" UNIQUE ("assignment_id", "key"));
INSERT INTO "web_enrolment" VALUES(1,'00100001','Student One','["student1@example.edu"]',1,'{}',NULL,'{}',1,5,'problem-set-4-88b83476');
INSERT INTO "web_enrolment" VALUES(2,'00100002','Élève Deux','["student2@example.edu"]',1,'{}',NULL,'{}',0,2,'problem-set-4-88b83476');
INSERT INTO "web_enrolment" VALUES(3,'00100003','Student Three','["student3@example.edu"]',1,'{}',NULL,'{}',0,2,'problem-set-4-88b83476');
INSERT INTO "web_enrolment" VALUES(4,'00100004','Student Four','["student4@example.edu"]',1,'{}',NULL,'{"satellite#law": "1/2"}',0,5,'problem-set-4-88b83476');
INSERT INTO "web_enrolment" VALUES(5,'00100005','Student Five','["student5@example.edu"]',1,'{}','2026-10-05 17:00:00','{}',0,2,'problem-set-4-88b83476');
INSERT INTO "web_enrolment" VALUES(6,'lms-c73e8f1cfd12bd4343fc','Student <i>Late</i>','["00100099", "late@example.edu"]',0,'{"satellite": {"mu": "390700 km^3/s^2", "r_p": "6860 km", "r_a": "7477 km"}}',NULL,'{}',0,1,'problem-set-4-88b83476');
CREATE TABLE "web_event" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "at" datetime NOT NULL, "by" text NOT NULL, "what" text NOT NULL, "enrolment_id" bigint NOT NULL REFERENCES "web_enrolment" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "web_event" VALUES(1,'2026-10-01 11:00:00','teacher','Set the mark to 0.5 on 1b: Right power of a',4);
INSERT INTO "web_event" VALUES(2,'2026-10-01 11:00:00','teacher','Granted an extension to Mon 5 Oct 2026, 17:00 UTC',5);
INSERT INTO "web_event" VALUES(3,'2026-10-03 10:00:00','teacher','Revoked the link and made a new one',1);
CREATE TABLE "web_instructor" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "username" varchar(150) NOT NULL UNIQUE, "password" varchar(256) NOT NULL);
INSERT INTO "web_instructor" VALUES(1,'teacher','scrypt$16384$TQTYKf7jedcBO4retGBmOQ$8$5$Za9S5gqrWo39kPLCHc/M2e8CbWGrRiBwiEaSo49t7tUL9ZXxjcL9jXf8+yq3y1ypuhUe879y0nSt9e6kzDYSmQ==');
CREATE TABLE "web_invitation" ("digest" varchar(64) NOT NULL PRIMARY KEY, "expires_at" datetime NOT NULL, "may_reset" bool NOT NULL, "invited_by_id" bigint NULL REFERENCES "web_instructor" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "web_link" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "token" varchar(64) NOT NULL UNIQUE, "revoked" bool NOT NULL, "enrolment_id" bigint NOT NULL REFERENCES "web_enrolment" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "web_link" VALUES(1,'k4b2cfavxr7iykkem3mk6jzz',1,1);
INSERT INTO "web_link" VALUES(2,'vbsh6fwukqr663rfbphmqjuf',0,2);
INSERT INTO "web_link" VALUES(3,'3upwwgyqgmwwjdzpf6daesve',0,3);
INSERT INTO "web_link" VALUES(4,'dzm4qgwaol5h3sr43idrcow3',0,4);
INSERT INTO "web_link" VALUES(5,'2ntolckjgl4u7wcww7c62bik',0,5);
INSERT INTO "web_link" VALUES(6,'cnew65qjwvykdwtnhjsyuoho',0,1);
CREATE TABLE "web_marking" ("attempt_id" bigint NOT NULL PRIMARY KEY REFERENCES "web_attempt" ("id") DEFERRABLE INITIALLY DEFERRED, "basis" varchar(16) NOT NULL, "superseded" bool NOT NULL, "status" varchar(10) NOT NULL, "credit" text NOT NULL, "message" text NOT NULL, "hint" text NULL, "read_as" text NOT NULL, "latex" text NOT NULL, "diagnosis" text NULL, "carried" bool NOT NULL);
INSERT INTO "web_marking" VALUES(1,'258743fc3881f7e9',0,'correct','1','Correct.',NULL,'7977 km','7977\,\mathrm{km}',NULL,0);
INSERT INTO "web_marking" VALUES(2,'258743fc3881f7e9',0,'correct','1','Correct.',NULL,'2*pi*sqrt(a^3/mu)','2 \pi \sqrt{\frac{a^{3}}{\mu}}',NULL,0);
INSERT INTO "web_marking" VALUES(3,'258743fc3881f7e9',0,'correct','1','Correct.',NULL,'116.7 min','116.7\,\mathrm{min}',NULL,0);
INSERT INTO "web_marking" VALUES(4,'258743fc3881f7e9',0,'correct','1','Correct.',NULL,'C','\text{C}',NULL,0);
INSERT INTO "web_marking" VALUES(5,'258743fc3881f7e9',0,'incorrect','0','Incorrect.',NULL,'215.6 min','215.6\,\mathrm{min}',NULL,0);
INSERT INTO "web_marking" VALUES(6,'258743fc3881f7e9',0,'incorrect','0','Incorrect.',NULL,'218 min','218\,\mathrm{min}',NULL,0);
INSERT INTO "web_marking" VALUES(7,'258743fc3881f7e9',0,'incorrect','0','Incorrect.',NULL,'99 au','99\,\mathrm{au}',NULL,0);
INSERT INTO "web_marking" VALUES(8,'258743fc3881f7e9',0,'incorrect','0','Incorrect. This is a volume, but the answer is a time.',NULL,'a^3','a^{3}','wrong dimension',0);
INSERT INTO "web_marking" VALUES(9,'258743fc3881f7e9',0,'incorrect','0','Incorrect.',NULL,'12000 km','12\,000\,\mathrm{km}',NULL,0);
INSERT INTO "web_marking" VALUES(10,'258743fc3881f7e9',0,'incorrect','0','Incorrect.',NULL,'99 au','99\,\mathrm{au}',NULL,0);
INSERT INTO "web_marking" VALUES(11,'258743fc3881f7e9',0,'correct','1','Correct.',NULL,'7169 km','7169\,\mathrm{km}',NULL,0);
INSERT INTO "web_marking" VALUES(12,'258743fc3881f7e9',0,'incorrect','0','Incorrect.',NULL,'12000 km','12\,000\,\mathrm{km}',NULL,0);
INSERT INTO "web_marking" VALUES(13,'258743fc3881f7e9',0,'correct','1','Correct.',NULL,'7497 km','7497\,\mathrm{km}',NULL,0);
INSERT INTO "web_marking" VALUES(14,'258743fc3881f7e9',0,'correct','1','Correct.',NULL,'B','\text{B}',NULL,0);
CREATE TABLE "web_secret" ("name" varchar(40) NOT NULL PRIMARY KEY, "value" text NOT NULL);
INSERT INTO "web_secret" VALUES('signing','a signing key for tests only');
CREATE TABLE "web_signinfailure" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "username" varchar(64) NOT NULL, "address" varchar(64) NOT NULL, "at" datetime NOT NULL);
CREATE INDEX "web_signinfailure_username_418362df" ON "web_signinfailure" ("username");
CREATE INDEX "web_assignment_edition_id_62b81dae" ON "web_assignment" ("edition_id");
CREATE UNIQUE INDEX "web_cohort_assignments_cohort_id_assignment_id_1316c808_uniq" ON "web_cohort_assignments" ("cohort_id", "assignment_id");
CREATE INDEX "web_cohort_assignments_cohort_id_c04d94d9" ON "web_cohort_assignments" ("cohort_id");
CREATE INDEX "web_cohort_assignments_assignment_id_a3595217" ON "web_cohort_assignments" ("assignment_id");
CREATE UNIQUE INDEX "web_cohort_enrolments_cohort_id_enrolment_id_dc39206d_uniq" ON "web_cohort_enrolments" ("cohort_id", "enrolment_id");
CREATE INDEX "web_cohort_enrolments_cohort_id_57baab56" ON "web_cohort_enrolments" ("cohort_id");
CREATE INDEX "web_cohort_enrolments_enrolment_id_6726f7a9" ON "web_cohort_enrolments" ("enrolment_id");
CREATE INDEX "web_event_enrolment_id_09fbfe5f" ON "web_event" ("enrolment_id");
CREATE INDEX "web_apitoken_instructor_id_bb7d8169" ON "web_apitoken" ("instructor_id");
CREATE INDEX "web_invitation_invited_by_id_2560c158" ON "web_invitation" ("invited_by_id");
CREATE INDEX "web_link_enrolment_id_2ae6c5e8" ON "web_link" ("enrolment_id");
CREATE INDEX "web_enrolment_assignment_id_a79f24f4" ON "web_enrolment" ("assignment_id");
CREATE TRIGGER attempt_no_update BEFORE update ON web_attempt BEGIN SELECT RAISE(ABORT, 'attempts are append-only'); END;
CREATE TRIGGER attempt_no_delete BEFORE delete ON web_attempt BEGIN SELECT RAISE(ABORT, 'attempts are append-only'); END;
CREATE INDEX "lti_activity_assignment_id_9b1f6f35" ON "lti_activity" ("assignment_id");
CREATE INDEX "lti_activity_context_id_f1833895" ON "lti_activity" ("context_id");
CREATE INDEX "lti_member_identity_99b0cfa2" ON "lti_member" ("identity");
CREATE INDEX "lti_member_context_id_758aac0d" ON "lti_member" ("context_id");
CREATE INDEX "lti_context_platform_id_8968a0db" ON "lti_context" ("platform_id");
CREATE INDEX "lti_seat_assignment_id_93d871e9" ON "lti_seat" ("assignment_id");
CREATE INDEX "lti_seat_enrolment_id_3e9483ae" ON "lti_seat" ("enrolment_id");
CREATE INDEX "lti_seat_member_id_a2ba0bdb" ON "lti_seat" ("member_id");
CREATE INDEX "lti_score_due_at_6e8802b1" ON "lti_score" ("due_at");
CREATE INDEX "lti_score_activity_id_a87dd131" ON "lti_score" ("activity_id");
CREATE INDEX "lti_score_seat_id_4e7c86ea" ON "lti_score" ("seat_id");
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('web_enrolment',6);
INSERT INTO "sqlite_sequence" VALUES('web_draft',1);
INSERT INTO "sqlite_sequence" VALUES('web_attempt',14);
INSERT INTO "sqlite_sequence" VALUES('django_migrations',4);
INSERT INTO "sqlite_sequence" VALUES('lti_activity',1);
INSERT INTO "sqlite_sequence" VALUES('lti_member',3);
INSERT INTO "sqlite_sequence" VALUES('lti_context',1);
INSERT INTO "sqlite_sequence" VALUES('lti_seat',2);
INSERT INTO "sqlite_sequence" VALUES('lti_score',2);
INSERT INTO "sqlite_sequence" VALUES('web_link',6);
INSERT INTO "sqlite_sequence" VALUES('web_instructor',1);
INSERT INTO "sqlite_sequence" VALUES('web_event',3);
INSERT INTO "sqlite_sequence" VALUES('lti_platform',1);
INSERT INTO "sqlite_sequence" VALUES('web_cohort',1);
INSERT INTO "sqlite_sequence" VALUES('web_cohort_assignments',1);
INSERT INTO "sqlite_sequence" VALUES('web_cohort_enrolments',2);
INSERT INTO "sqlite_sequence" VALUES('web_signinfailure',1);
INSERT INTO "sqlite_sequence" VALUES('web_apitoken',1);
COMMIT;
