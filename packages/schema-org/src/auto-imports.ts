/** A preset for `unplugin-auto-import`: the names to import from each module. */
export type AutoImports = { from: string, imports: string[] }[]

/** The names of all helpers, and `useSchemaOrg`. */
export const schemaAutoImports: string[] = [
  'defineAddress', 'defineAggregateOffer', 'defineAggregateRating', 'defineArticle', 'defineBook',
  'defineBookEdition', 'defineBreadcrumb', 'defineComment', 'defineCourse', 'defineDataset',
  'defineDiscussionForumPosting', 'defineEmployerAggregateRating', 'defineEvent', 'defineFoodEstablishment',
  'defineHowTo', 'defineHowToStep', 'defineImage', 'defineItemList', 'defineJobPosting', 'defineListItem',
  'defineLocalBusiness', 'defineMathSolver', 'defineMovie', 'defineMusicAlbum', 'defineMusicGroup',
  'defineMusicPlaylist', 'defineMusicRecording', 'defineOffer', 'defineOpeningHours', 'defineOrganization',
  'definePerson', 'definePlace', 'definePodcastEpisode', 'definePodcastSeason', 'definePodcastSeries',
  'defineProduct', 'defineQuestion', 'defineQuiz', 'defineReadAction', 'defineRecipe', 'defineReview',
  'defineSearchAction', 'defineService', 'defineSoftwareApp', 'defineTVEpisode', 'defineTVSeason', 'defineTVSeries',
  'defineVacationRental', 'defineVideo', 'defineVirtualLocation', 'defineWebPage', 'defineWebSite', 'useSchemaOrg',
]
