CREATE TABLE public.plugin_migrations (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    plugin_id text NOT NULL,
    table_name text NOT NULL,
    sql_hash text NOT NULL,
    applied_at timestamp with time zone DEFAULT now()
);
ALTER TABLE ONLY public.plugin_migrations ALTER COLUMN id SET (pg_attver=24855768);
ALTER TABLE ONLY public.plugin_migrations ALTER COLUMN plugin_id SET (pg_attver=24855768);
ALTER TABLE ONLY public.plugin_migrations ALTER COLUMN table_name SET (pg_attver=24855768);
ALTER TABLE ONLY public.plugin_migrations ALTER COLUMN sql_hash SET (pg_attver=24855768);
ALTER TABLE ONLY public.plugin_migrations ALTER COLUMN applied_at SET (pg_attver=24855768);
CREATE TABLE public.plugin_my_bot_members (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    team uuid,
    created_at timestamp with time zone DEFAULT now(),
    updated_at timestamp with time zone DEFAULT now(),
    email text
);
ALTER TABLE ONLY public.plugin_my_bot_members ALTER COLUMN id SET (pg_attver=24817352);
ALTER TABLE ONLY public.plugin_my_bot_members ALTER COLUMN team SET (pg_attver=24817352);
ALTER TABLE ONLY public.plugin_my_bot_members ALTER COLUMN created_at SET (pg_attver=24817352);
ALTER TABLE ONLY public.plugin_my_bot_members ALTER COLUMN updated_at SET (pg_attver=24817352);
ALTER TABLE ONLY public.plugin_my_bot_members ALTER COLUMN email SET (pg_attver=24881752);
CREATE TABLE public.plugin_my_bot_teams (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    seats integer DEFAULT 5,
    "isLive" boolean,
    since timestamp with time zone,
    created_at timestamp with time zone DEFAULT now(),
    updated_at timestamp with time zone DEFAULT now()
);
ALTER TABLE ONLY public.plugin_my_bot_teams ALTER COLUMN id SET (pg_attver=24788472);
ALTER TABLE ONLY public.plugin_my_bot_teams ALTER COLUMN name SET (pg_attver=24788472);
ALTER TABLE ONLY public.plugin_my_bot_teams ALTER COLUMN seats SET (pg_attver=24788472);
ALTER TABLE ONLY public.plugin_my_bot_teams ALTER COLUMN "isLive" SET (pg_attver=24788472);
ALTER TABLE ONLY public.plugin_my_bot_teams ALTER COLUMN since SET (pg_attver=24788472);
ALTER TABLE ONLY public.plugin_my_bot_teams ALTER COLUMN created_at SET (pg_attver=24788472);
ALTER TABLE ONLY public.plugin_my_bot_teams ALTER COLUMN updated_at SET (pg_attver=24788472);
INSERT INTO public.plugin_migrations VALUES ('d2549913-9cc8-4793-84de-0dc87ea84465', 'my-bot', 'teams', '2a7dd4d8', '2026-12-23 07:07:04.132031+00');
INSERT INTO public.plugin_migrations VALUES ('a655bbca-fd29-4fd4-b24a-f81053927aae', 'my-bot', 'members', 'cd8480ec', '2026-12-23 07:07:04.132031+00');
INSERT INTO public.plugin_migrations VALUES ('c3665923-9bdc-41dd-a403-48b944736017', 'my-bot', 'members', 'cb1b432f', '2026-12-23 07:07:04.15121+00');
INSERT INTO public.plugin_my_bot_members VALUES ('6254e106-007b-4485-a6b7-2039f93f6d63', '7c5a5b75-dfa3-446e-9817-5f13a2c3588e', '2026-12-23 07:07:04.157581+00', '2026-12-23 07:07:04.157581+00', 'a@example.com');
INSERT INTO public.plugin_my_bot_teams VALUES ('7c5a5b75-dfa3-446e-9817-5f13a2c3588e', 'Größe', 5, true, NULL, '2026-12-23 07:07:04.157581+00', '2026-12-23 07:07:04.157581+00');
ALTER TABLE ONLY public.plugin_migrations
    ADD CONSTRAINT plugin_migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plugin_migrations
    ADD CONSTRAINT plugin_migrations_plugin_id_table_name_sql_hash_key UNIQUE (plugin_id, table_name, sql_hash);
ALTER TABLE ONLY public.plugin_my_bot_members
    ADD CONSTRAINT plugin_my_bot_members_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plugin_my_bot_teams
    ADD CONSTRAINT plugin_my_bot_teams_name_key UNIQUE (name);
ALTER TABLE ONLY public.plugin_my_bot_teams
    ADD CONSTRAINT plugin_my_bot_teams_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plugin_my_bot_members
    ADD CONSTRAINT plugin_my_bot_members_team_fkey FOREIGN KEY (team) REFERENCES public.plugin_my_bot_teams(id);
