CREATE TABLE `layer_features` (
	`incident_id` integer NOT NULL,
	`id` text NOT NULL,
	`gzip` blob NOT NULL,
	PRIMARY KEY(`incident_id`, `id`),
	FOREIGN KEY (`incident_id`) REFERENCES `incidents`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
ALTER TABLE `log` ADD `clock` integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE `log` ADD `edition` text DEFAULT '2020' NOT NULL;--> statement-breakpoint
ALTER TABLE `log` ADD `first_site` text;--> statement-breakpoint
UPDATE `log` SET `clock` = ticked.clock FROM (
	SELECT position, n + max(at * 1000 - n) OVER (PARTITION BY incident_id ORDER BY position) AS clock
	FROM (SELECT position, incident_id, at, row_number() OVER (PARTITION BY incident_id ORDER BY position) AS n FROM `log`)
) AS ticked WHERE ticked.position = `log`.position;
--> statement-breakpoint
UPDATE `log` SET `first_site` = outcome ->> 'worksiteId', `edition` = coalesce(
	(SELECT entry.value ->> '$.content.edition' FROM `records`, json_each(`records`.history) AS entry
		WHERE `records`.incident_id = `log`.incident_id AND `records`.id = `log`.outcome ->> 'recordId' AND entry.value ->> 'id' = `log`.id),
	(SELECT edition FROM `incidents` WHERE `incidents`.id = `log`.incident_id)
);
