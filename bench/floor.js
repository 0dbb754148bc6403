const escape = text => /[&"<]/.test(text) ? text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;') : text

function printTag(name, fields) {
  let html = `<${name}`
  let text = ''
  for (const field in fields) {
    const value = fields[field]
    if (field === 'innerHTML' || field === 'textContent') text = typeof value === 'string' ? value : JSON.stringify(value)
    else html += ` ${field}="${escape(`${value}`)}"`
  }
  return name === 'meta' || name === 'link' ? `${html}>` : `${html}>${text}</${name}>`
}

/** Prints inputs with escaping and nothing else: no identity, order or templates. No head manager can be faster. */
export function printInputs(inputs) {
  let html = ''
  for (const input of inputs) {
    for (const name in input) {
      const value = input[name]
      if (Array.isArray(value)) for (const fields of value) html += printTag(name, fields)
      else html += typeof value === 'string' ? `<${name}>${escape(value)}</${name}>` : printTag(name, value)
    }
  }
  return html
}

/** The same for flat keys, which keep their spelling. */
export function printFlat(flat) {
  let html = ''
  for (const name in flat) {
    const content = flat[name]
    html += typeof content === 'object' ? printFlat(content) : printTag('meta', { name, content })
  }
  return html
}
