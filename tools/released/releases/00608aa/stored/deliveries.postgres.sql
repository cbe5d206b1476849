CREATE TABLE public.plugwire_deliveries (
    key text NOT NULL COLLATE pg_catalog."C",
    owner text,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.plugwire_deliveries ALTER COLUMN key SET (pg_attver=24730752);
ALTER TABLE ONLY public.plugwire_deliveries ALTER COLUMN owner SET (pg_attver=24730752);
ALTER TABLE ONLY public.plugwire_deliveries ALTER COLUMN expires_at SET (pg_attver=24730752);
CREATE TABLE public.plugwire_formats (
    name text NOT NULL,
    version integer NOT NULL
);
ALTER TABLE ONLY public.plugwire_formats ALTER COLUMN name SET (pg_attver=24613072);
ALTER TABLE ONLY public.plugwire_formats ALTER COLUMN version SET (pg_attver=24613072);
INSERT INTO public.plugwire_deliveries VALUES ('["released",null,"plain"]', NULL, '2126-11-29 07:07:03.995394+00');
INSERT INTO public.plugwire_deliveries VALUES ('["released","acme","plain"]', NULL, '2126-11-29 07:07:03.99826+00');
INSERT INTO public.plugwire_deliveries VALUES ('["released",null,"Gr\u00f6\u00dfe \"\ud83d\udca5\""]', NULL, '2126-11-29 07:07:04.000943+00');
INSERT INTO public.plugwire_deliveries VALUES ('eb2ab6e897f0146b66693976cb45c2d3844f261a8803f80866d36875ca2f7fc6', NULL, '2126-11-29 07:07:04.003136+00');
INSERT INTO public.plugwire_deliveries VALUES ('["released",null,"evt_1"]', NULL, '2126-11-29 07:07:04.005782+00');
INSERT INTO public.plugwire_deliveries VALUES ('["released",null,"5476cb8a1adba531fe85940d3463a6f0106dfa383e2689fe972f883ffca5c5fb"]', NULL, '2126-11-29 07:07:04.008054+00');
INSERT INTO public.plugwire_deliveries VALUES ('["released",null,"0b989ba4-242f-11e5-81e1-c7b6966d2516"]', NULL, '2126-11-29 07:07:04.01023+00');
INSERT INTO public.plugwire_deliveries VALUES ('["released",null,"93ca935daf571693e9586aa6c063c465ed3938dbcdf2b617faa363fd3cac36ac"]', NULL, '2126-11-29 07:07:04.012492+00');
INSERT INTO public.plugwire_deliveries VALUES ('["released",null,"b54557e4"]', NULL, '2126-11-29 07:07:04.014566+00');
INSERT INTO public.plugwire_deliveries VALUES ('["released",null,"fe4389d71d1f21e9ae295894f4c3bd837108cd53d6f94332353050795e6d5d8e"]', NULL, '2126-11-29 07:07:04.016625+00');
INSERT INTO public.plugwire_formats VALUES ('deliveries', 1);
ALTER TABLE ONLY public.plugwire_deliveries
    ADD CONSTRAINT plugwire_deliveries_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.plugwire_formats
    ADD CONSTRAINT plugwire_formats_pkey PRIMARY KEY (name);
CREATE INDEX plugwire_deliveries_expiry ON public.plugwire_deliveries USING btree (expires_at);
