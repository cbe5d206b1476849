/** A string that has been checked as one kind of id. */
export type Branded<Kind> = string & { readonly '~id': Kind }

/** Where an id is expected: a plain string or an id of that kind, but none of another kind. */
export type Accepts<ID extends Branded<unknown>> = string & { readonly '~id'?: ID['~id'] }

/** Such as `com.example.films`. */
export type PluginID = Branded<'plugin'>
/** Such as `browse`. */
export type CatalogID = Branded<'catalog'>
/** A title's IMDb id, such as `tt0133093`. */
export type ItemID = Branded<'item'>
/** Every item id is an IMDb id. */
export type IMDbID = ItemID
/** A name such as `main`, or an episode such as `tt0944947:1:1`. */
export type VideoID = Branded<'video'>
