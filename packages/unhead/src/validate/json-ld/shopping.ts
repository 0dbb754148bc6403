import { google, holds, type RichResult } from './needs'

const PRICE = 'price|priceSpecification.price'
const CURRENCY = 'priceCurrency|priceSpecification.priceCurrency'

/** The rich results that are about selling. */
export const shoppingResults = (): RichResult[] => [
  {
    name: 'a loyalty program',
    ...google('loyalty-program'),
    types: 'MemberProgram',
    heldBy: 'hasMemberProgram',
    required: 'name description hasTiers',
    inside: { hasTiers: { required: 'name hasTierBenefit' } },
  },
  {
    name: 'a product snippet',
    ...google('product-snippet'),
    types: 'Product',
    heldBy: 'hasVariant',
    required: 'name offers|review|aggregateRating',
    recommended: 'offers',
    inside: {
      offers: [
        { when: node => !node.types.has('AggregateOffer'), required: PRICE, recommended: `availability ${CURRENCY}` },
        { types: 'AggregateOffer', required: 'lowPrice priceCurrency', recommended: 'highPrice offerCount' },
      ],
    },
  },
  {
    name: 'the stars of a product snippet',
    ...google('product-snippet'),
    types: 'Product',
    // Variants share the ratings of their group.
    when: node => !node.properties.has('isVariantOf'),
    recommended: 'aggregateRating review',
  },
  {
    name: 'a merchant listing',
    ...google('merchant-listing'),
    types: 'Product',
    heldBy: 'hasVariant',
    when: holds('offers', 'Offer'),
    required: 'image',
    recommended: 'brand|isVariantOf.brand description sku|mpn|gtin|gtin8|gtin12|gtin13|gtin14|isbn',
    inside: { offers: { types: 'Offer', required: CURRENCY } },
  },
  {
    name: 'product variants',
    ...google('product-variants'),
    types: 'ProductGroup',
    required: 'name',
    recommended: 'description hasVariant productGroupID|hasVariant.inProductGroupWithID variesBy',
  },
  {
    name: 'a return policy',
    ...google('return-policy'),
    types: 'MerchantReturnPolicy',
    heldBy: 'hasMerchantReturnPolicy',
    required: 'applicableCountry|merchantReturnLink returnPolicyCategory|merchantReturnLink',
  },
  {
    name: 'a return window',
    ...google('return-policy'),
    types: 'MerchantReturnPolicy',
    heldBy: 'hasMerchantReturnPolicy',
    when: holds('returnPolicyCategory', 'MerchantReturnFiniteReturnWindow'),
    required: 'merchantReturnDays',
    recommended: 'returnFees returnMethod',
  },
  { name: 'a shipping policy', ...google('shipping-policy'), types: 'ShippingService', heldBy: 'hasShippingService', required: 'shippingConditions' },
]
