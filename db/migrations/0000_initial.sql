CREATE TABLE `incidents` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`slug` text NOT NULL,
	`name` text NOT NULL,
	`timezone` text NOT NULL,
	`start` text NOT NULL,
	`edition` text NOT NULL,
	`period_hours` real NOT NULL,
	`reporting_hours` real,
	`label_style` text DEFAULT 'team' NOT NULL,
	`collect_personal` integer NOT NULL,
	`exercise` integer NOT NULL,
	`simulating` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `incidents_slug_unique` ON `incidents` (`slug`);--> statement-breakpoint
CREATE TABLE `labels` (
	`incident_id` integer NOT NULL,
	`key` text NOT NULL,
	`worksite_id` text NOT NULL,
	`text` text NOT NULL,
	PRIMARY KEY(`incident_id`, `key`, `worksite_id`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `labels_by_worksite` ON `labels` (`incident_id`,`worksite_id`);--> statement-breakpoint
CREATE TABLE `links` (
	`id` text PRIMARY KEY NOT NULL,
	`token_hash` text NOT NULL,
	`incident_id` integer,
	`role` text NOT NULL,
	`team` text,
	`sector` text,
	`note` text,
	`created_at` integer NOT NULL,
	`first_used_at` integer,
	`revoked_at` integer,
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `links_tokenHash_unique` ON `links` (`token_hash`);--> statement-breakpoint
CREATE TABLE `log` (
	`position` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`incident_id` integer NOT NULL,
	`id` text NOT NULL,
	`type` text NOT NULL,
	`data` text NOT NULL,
	`at` integer NOT NULL,
	`by` text NOT NULL,
	`source` text NOT NULL,
	`file` text,
	`outcome` text NOT NULL,
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `log_by_id` ON `log` (`incident_id`,`id`);--> statement-breakpoint
CREATE INDEX `log_in_order` ON `log` (`incident_id`,`position`);--> statement-breakpoint
CREATE TABLE `personal` (
	`position` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`incident_id` integer NOT NULL,
	`command_id` text NOT NULL,
	`record_id` text NOT NULL,
	`team` text,
	`data` text NOT NULL,
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `personal_by_command` ON `personal` (`incident_id`,`command_id`);--> statement-breakpoint
CREATE INDEX `personal_by_record` ON `personal` (`incident_id`,`record_id`);--> statement-breakpoint
CREATE TABLE `photo_chunks` (
	`incident_id` integer NOT NULL,
	`photo_id` text NOT NULL,
	`offset` integer NOT NULL,
	`bytes` blob NOT NULL,
	PRIMARY KEY(`incident_id`, `photo_id`, `offset`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `photos` (
	`incident_id` integer NOT NULL,
	`id` text NOT NULL,
	`type` text NOT NULL,
	`size` integer NOT NULL,
	`received` integer NOT NULL,
	`team` text,
	PRIMARY KEY(`incident_id`, `id`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `records` (
	`incident_id` integer NOT NULL,
	`id` text NOT NULL,
	`worksite_id` text NOT NULL,
	`kind` text NOT NULL,
	`label_key` text NOT NULL,
	`history` text NOT NULL,
	PRIMARY KEY(`incident_id`, `id`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `records_by_worksite` ON `records` (`incident_id`,`worksite_id`);--> statement-breakpoint
CREATE INDEX `records_by_label` ON `records` (`incident_id`,`label_key`,`kind`);--> statement-breakpoint
CREATE TABLE `revisions` (
	`incident_id` integer NOT NULL,
	`number` integer NOT NULL,
	`nonce` text NOT NULL,
	PRIMARY KEY(`incident_id`, `number`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `rows` (
	`incident_id` integer NOT NULL,
	`collection` text NOT NULL,
	`id` text NOT NULL,
	`parent_id` text,
	`revision` integer NOT NULL,
	`data` text,
	PRIMARY KEY(`incident_id`, `collection`, `id`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `rows_by_revision` ON `rows` (`incident_id`,`revision`);--> statement-breakpoint
CREATE INDEX `rows_by_parent` ON `rows` (`incident_id`,`parent_id`) WHERE parent_id is not null;--> statement-breakpoint
CREATE TABLE `settings` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `sitreps` (
	`incident_id` integer NOT NULL,
	`id` text NOT NULL,
	`report` text NOT NULL,
	PRIMARY KEY(`incident_id`, `id`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `worksites` (
	`incident_id` integer NOT NULL,
	`id` text NOT NULL,
	`first_label` text NOT NULL,
	`decisions` text NOT NULL,
	`merged_into` text,
	`label_key` text,
	`label` text NOT NULL,
	`lat` real,
	`lon` real,
	`triaged_by` text NOT NULL,
	`surroundings` text NOT NULL,
	`anchor_id` text,
	`engaged` integer NOT NULL,
	`stale_at` integer,
	PRIMARY KEY(`incident_id`, `id`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `worksites_by_label` ON `worksites` (`incident_id`,`label_key`);--> statement-breakpoint
CREATE INDEX `worksites_by_position` ON `worksites` (`incident_id`,`lat`,`lon`);--> statement-breakpoint
CREATE INDEX `worksites_by_anchor` ON `worksites` (`incident_id`,`anchor_id`);--> statement-breakpoint
CREATE INDEX `worksites_merged` ON `worksites` (`incident_id`,`merged_into`) WHERE merged_into is not null;--> statement-breakpoint
CREATE INDEX `worksites_engaged` ON `worksites` (`incident_id`,`engaged`);--> statement-breakpoint
CREATE INDEX `worksites_stale` ON `worksites` (`stale_at`) WHERE stale_at is not null;