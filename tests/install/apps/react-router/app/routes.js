import { index, route } from '@react-router/dev/routes'

export default [
  index('routes/home.jsx'),
  route('product/:name', 'routes/product.jsx'),
  route('late/:name', 'routes/late.jsx'),
  route('static', 'routes/static.jsx'),
  route('broken', 'routes/broken.jsx'),
  route('own', 'routes/own.jsx'),
]
