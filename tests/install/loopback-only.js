// Preloaded into builds and servers: a module that wants a font or a script from elsewhere ends the process instead.
import { Socket } from 'node:net'

const { connect } = Socket.prototype
Socket.prototype.connect = function (...values) {
  const [first, second] = values.flat()
  const host = first?.host ?? (typeof second === 'string' ? second : 'localhost')
  if (!first?.path && !['localhost', '127.0.0.1', '::1'].includes(host)) {
    console.error(new Error(`Refused to connect to ${host}: the test apps have to stay on loopback.`))
    process.exit(1)
  }
  return connect.apply(this, values)
}
