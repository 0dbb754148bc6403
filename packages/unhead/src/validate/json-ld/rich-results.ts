import { google, hasAny, type Needs, type RichResult } from './needs'
import { shoppingResults } from './shopping'
import { EVENTS, LOCAL_BUSINESSES, ORGANIZATIONS } from './subtypes'

const NAMED: Needs = { required: 'name' }
const AUTHOR: Needs = { required: 'name', recommended: 'url|sameAs' }
const ANSWER: Needs = { required: 'text', recommended: 'author datePublished upvoteCount url' }
const STEP: Needs = { types: 'HowToStep', required: 'text|itemListElement', recommended: 'name url image|video', inside: { itemListElement: { required: 'text' } } }

/**
 * The properties that Google requires and recommends. Recommended ones that fit only some things, such as a product's
 * `color`, or that have a default, such as `bestRating`, are left out.
 */
export const RICH_RESULTS: readonly RichResult[] = /* @__PURE__ */ ((): RichResult[] => [
  ...shoppingResults(),
  {
    name: 'an article',
    ...google('article'),
    types: 'Article NewsArticle BlogPosting',
    recommended: 'headline image author datePublished dateModified',
    inside: { author: { recommended: 'name url|sameAs' } },
  },
  {
    name: 'a breadcrumb',
    ...google('breadcrumb'),
    types: 'BreadcrumbList',
    heldBy: 'breadcrumb',
    required: 'itemListElement',
    inside: { itemListElement: [{ required: 'position name|item.name' }, { when: (node, trail) => node !== trail.at(-1), required: 'item' }] },
  },
  {
    name: 'a carousel',
    ...google('carousel'),
    types: 'ItemList',
    required: 'itemListElement',
    inside: { itemListElement: { types: 'ListItem', required: 'position url|item', inside: { item: { required: 'name url' } } } },
  },
  { name: 'a course list', ...google('course'), types: 'Course', required: 'name description', recommended: 'provider' },
  {
    name: 'a dataset',
    ...google('dataset'),
    types: 'Dataset',
    required: 'name description',
    recommended: 'creator distribution identifier isAccessibleForFree keywords license url',
    inside: { distribution: { required: 'contentUrl', recommended: 'encodingFormat' } },
  },
  {
    name: 'a discussion forum',
    ...google('discussion-forum'),
    types: 'DiscussionForumPosting SocialMediaPosting',
    // A post that stands on another page needs only its address.
    required: 'author datePublished text|image|video|url',
    recommended: 'url',
    inside: { author: AUTHOR, comment: { required: 'author datePublished text|image|video', inside: { author: { recommended: 'url' } } } },
  },
  {
    name: 'flashcards',
    ...google('education-qa'),
    types: 'Quiz',
    required: 'hasPart',
    recommended: 'about educationalAlignment',
    inside: { hasPart: { required: 'text acceptedAnswer eduQuestionType' } },
  },
  { name: 'an employer rating', ...google('employer-rating'), types: 'EmployerAggregateRating', required: 'itemReviewed ratingValue ratingCount|reviewCount' },
  {
    name: 'an event',
    ...google('event'),
    types: EVENTS,
    heldBy: 'event subEvent',
    required: 'name startDate location',
    recommended: 'description endDate eventStatus image offers organizer performer',
    inside: {
      location: { when: node => !node.types.has('VirtualLocation'), required: 'address', recommended: 'name' },
      offers: { recommended: 'availability|validFrom price|lowPrice priceCurrency url' },
      organizer: { recommended: 'name url' },
      performer: { recommended: 'name' },
    },
  },
  {
    name: 'a fact check',
    ...google('factcheck'),
    types: 'ClaimReview',
    required: 'claimReviewed reviewRating url',
    recommended: 'author itemReviewed',
    inside: { reviewRating: { required: 'alternateName|name' } },
  },
  {
    name: 'an FAQ',
    // Google's list of rich results no longer has this one. The source is a validator's record of Google's page.
    source: 'https://docs.rs/crate/schemaorg-validate/latest/source/docs/profiles/faqpage.md',
    read: '2026-12-21',
    types: 'FAQPage',
    required: 'mainEntity',
    inside: { mainEntity: { required: 'name acceptedAnswer', inside: { acceptedAnswer: { required: 'text' } } } },
  },
  {
    name: 'image metadata',
    ...google('image-license-metadata'),
    types: 'ImageObject',
    heldBy: 'image primaryImageOfPage',
    // Most images are only another node's picture.
    when: hasAny('acquireLicensePage', 'copyrightNotice', 'creator', 'creditText', 'license'),
    required: 'contentUrl|url creator|creditText|copyrightNotice|license',
    recommended: 'acquireLicensePage copyrightNotice creator creditText license',
  },
  {
    name: 'a job posting',
    ...google('job-posting'),
    types: 'JobPosting',
    required: 'title description datePosted hiringOrganization jobLocation|applicantLocationRequirements',
    recommended: 'baseSalary employmentType identifier validThrough',
    inside: { hiringOrganization: NAMED, jobLocation: { required: 'address', inside: { address: { required: 'addressCountry' } } } },
  },
  {
    name: 'a local business',
    ...google('local-business'),
    types: LOCAL_BUSINESSES,
    required: 'name address',
    recommended: 'geo openingHoursSpecification priceRange telephone url',
    inside: { geo: { recommended: 'latitude longitude' }, openingHoursSpecification: { recommended: 'opens closes' } },
  },
  {
    name: 'a math solver',
    ...google('math-solvers'),
    types: 'MathSolver',
    required: 'url usageInfo potentialAction',
    recommended: 'inLanguage',
    inside: { potentialAction: { required: 'target mathExpression-input', recommended: 'eduQuestionType' } },
  },
  { name: 'a movie carousel', ...google('movie'), types: 'Movie', required: 'name image', recommended: 'aggregateRating dateCreated director review' },
  {
    name: 'an organization',
    ...google('organization'),
    types: ORGANIZATIONS,
    // An author or a publisher is only mentioned.
    when: node => !node.heldBy.size,
    recommended: 'name|alternateName url logo',
  },
  {
    name: 'paywalled content',
    ...google('paywalled-content'),
    types: 'Article NewsArticle BlogPosting Course HowTo Message Review WebPage',
    when: node => !!node.properties.get('hasPart')?.some(part => typeof part === 'object' && part.properties.has('isAccessibleForFree')),
    required: 'isAccessibleForFree',
    inside: { hasPart: { types: 'WebPageElement', recommended: 'cssSelector' } },
  },
  { name: 'a profile page', ...google('profile-page'), types: 'ProfilePage', required: 'mainEntity', inside: { mainEntity: { required: 'name|alternateName' } } },
  {
    name: 'a Q&A page',
    ...google('qapage'),
    types: 'QAPage',
    required: 'mainEntity',
    inside: {
      mainEntity: [
        { required: 'name answerCount', recommended: 'author datePublished text upvoteCount', inside: { acceptedAnswer: ANSWER, suggestedAnswer: ANSWER } },
        { when: node => Number(node.properties.get('answerCount')?.[0]) !== 0, required: 'acceptedAnswer|suggestedAnswer' },
      ],
    },
  },
  {
    name: 'a recipe',
    ...google('recipe'),
    types: 'Recipe',
    required: 'name image',
    recommended: `aggregateRating author datePublished description keywords nutrition.calories recipeCategory recipeCuisine
      recipeIngredient recipeInstructions recipeYield totalTime|cookTime video`,
    inside: { recipeInstructions: [STEP, { types: 'HowToSection', required: 'name itemListElement', inside: { itemListElement: STEP } }] },
  },
  { name: 'a recipe with calories', ...google('recipe'), types: 'Recipe', when: hasAny('nutrition'), required: 'recipeYield' },
  {
    name: 'a review snippet',
    ...google('review-snippet'),
    types: 'Review',
    heldBy: 'review',
    required: 'author itemReviewed reviewRating',
    recommended: 'datePublished',
    inside: { author: NAMED, itemReviewed: NAMED, reviewRating: { required: 'ratingValue' } },
  },
  {
    name: 'a review snippet',
    ...google('review-snippet'),
    types: 'AggregateRating',
    heldBy: 'aggregateRating',
    required: 'itemReviewed ratingValue ratingCount|reviewCount',
    inside: { itemReviewed: NAMED },
  },
  {
    name: 'a software app',
    ...google('software-app'),
    types: 'SoftwareApplication MobileApplication WebApplication',
    required: 'name offers aggregateRating|review',
    recommended: 'applicationCategory operatingSystem',
    inside: { offers: { required: 'price|lowPrice' } },
  },
  { name: 'speakable text', ...google('speakable'), types: 'SpeakableSpecification', heldBy: 'speakable', required: 'cssSelector|xPath|xpath' },
  {
    name: 'a vacation rental',
    ...google('vacation-rental'),
    types: 'VacationRental',
    required: 'name identifier image containsPlace latitude|geo.latitude longitude|geo.longitude',
    recommended: 'additionalType address aggregateRating checkinTime checkoutTime description review',
    inside: { containsPlace: { required: 'occupancy.value' }, review: { required: 'datePublished' } },
  },
  {
    name: 'a video',
    ...google('video'),
    types: 'VideoObject',
    heldBy: 'video trailer',
    required: 'name thumbnailUrl uploadDate',
    recommended: 'contentUrl|embedUrl description duration',
    inside: {
      hasPart: { types: 'Clip', required: 'name startOffset url', recommended: 'endOffset' },
      potentialAction: { types: 'SeekToAction', required: 'target startOffset-input' },
      publication: { types: 'BroadcastEvent', required: 'isLiveBroadcast startDate endDate' },
    },
  },
])()
