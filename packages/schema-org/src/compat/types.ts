// The types that Unhead exports from its main entry point alone. Most are second names for a node's type.
export type {
  AggregateOffer as AggregateOfferSimple, AggregateRating as AggregateRatingSimple, Article as ArticleSimple,
  Book as BookSimple, BookEdition as BookEditionSimple, BreadcrumbList as BreadcrumbSimple, Comment as CommentSimple,
  Course as CourseSimple, Dataset as DatasetSimple, Event as EventSimple,
  FoodEstablishment as FoodEstablishmentSimple, HowTo as HowToSimple, HowToStep as HowToStepSimple,
  ImageObject as ImageSimple, ItemList as ItemListSimple, JobPosting as JobPostingSimple, ListItem as ListItemSimple,
  LocalBusiness as LocalBusinessSimple, Movie as MovieSimple, MusicAlbum as MusicAlbumSimple,
  MusicGroup as MusicGroupSimple, MusicPlaylist as MusicPlaylistSimple, MusicRecording as MusicRecordingSimple,
  Offer as OfferSimple, OpeningHoursSpecification as OpeningHoursSimple, Organization as OrganizationSimple,
  Person as PersonSimple, Place as PlaceSimple, PodcastEpisode as PodcastEpisodeSimple,
  PodcastSeason as PodcastSeasonSimple, PodcastSeries as PodcastSeriesSimple, PostalAddress as PostalAddressName,
  PostalAddress as PostalAddressSimple, PostalAddress as PostalAddressStrict, Product as ProductSimple,
  Question as QuestionSimple, Rating as RatingSimple, ReadAction as ReadActionInput, Recipe as RecipeSimple,
  Review as ReviewSimple, SearchAction as SearchActionInput, Service as ServiceSimple,
  SoftwareApp as SoftwareAppSimple, TVEpisode as TVEpisodeSimple, TVSeason as TVSeasonSimple,
  TVSeries as TVSeriesSimple, VideoObject as VideoSimple, VirtualLocation as VirtualLocationSimple,
  WebPage as WebPageSimple, WebSite as WebSiteSimple,
} from '../nodes'
export type { HowToDirection, NutritionInformation } from '../nodes/how-to'
export type { DataCatalog, DataDownload } from '../nodes/learning'
export type { ServiceChannel } from '../nodes/products'
export type { Id, OptionalSchemaOrgPrefix, WithResolver } from '../types'
