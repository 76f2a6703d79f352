const CELL = 'padding:12px 0;border-bottom:1px solid #e6e4e0;vertical-align:top';
const MUTED = 'color:#66635e';
const FIGURE = 'text-align:right;text-align:end;white-space:nowrap;padding-inline-start:16px';
const PANEL = 'margin:20px 0;border-radius:8px;background:#f7f6f4';
const TOTAL = 'padding-top:14px;font-size:18px';

const table = (rows: string): string =>
  `<table style="width:100%;border-collapse:collapse;margin:24px 0;border-top:1px solid #e6e4e0">${rows}</table>`;

const goods = (lines: string): string => `{% for line in ${lines} %}<tr>
  <td style="${CELL}">{{ line.quantity }} × {{ line.name }}
    {% if line.options != '' %}<br><span style="${MUTED};font-size:13px">{{ line.options }}</span>{% endif %}
    {% for off in line.discounts %}<br><span style="${MUTED};font-size:13px">{{ off.label }} ({{ off.amount }})</span>{% endfor %}</td>
  <td style="${CELL};${FIGURE}">{{ line.total }}</td></tr>{% endfor %}`;

const block = (label: string, lines: string): string => `{% if ${lines}.size > 0 %}<p style="margin:0;padding:8px 0">
  <strong style="${MUTED};font-size:13px">{{ ${label} }}</strong>
  {% for line in ${lines} %}<br>{{ line }}{% endfor %}</p>{% endif %}`;

/** What a template can `{% include %}`. */
export const mailParts = {
  'order-summary': table(`${goods('order.lines')}
    {% for row in order.rows %}<tr>
      <td style="padding-top:8px;${MUTED}">{{ row.label }}</td><td style="padding-top:8px;${FIGURE}">{{ row.amount }}</td>
    </tr>{% endfor %}
    <tr><td style="${TOTAL}"><strong>{{ labels.total }}</strong></td>
      <td style="${TOTAL};${FIGURE}"><strong>{{ order.total }}</strong></td></tr>
    {% for row in order.giftCards %}<tr>
      <td style="padding-top:8px;${MUTED}">{{ row.label }}</td><td style="padding-top:8px;${FIGURE}">{{ row.amount }}</td>
    </tr>{% endfor %}`),
  'order-details': `<div style="${PANEL};padding:10px 18px">
    {% if order.shippingAddress %}${block('labels.shippingAddress', 'order.shippingAddress')}{% endif %}
    ${block('labels.shipping', 'order.shipping')}${block('labels.payment', 'order.payment')}${block('labels.note', 'order.note')}
    {% for field in order.fields %}${block('field.label', 'field.lines')}{% endfor %}</div>`,
  'cart-lines': table(goods('cart.lines')),
  'return-lines': table(goods('return.lines')),
  comment: `{% if comment.size > 0 %}<blockquote style="${PANEL};padding:14px 18px">
    {% for line in comment %}{{ line }}{% unless forloop.last %}<br>{% endunless %}{% endfor %}</blockquote>{% endif %}`,
  'stock-lines': table(`{% for product in products %}<tr>
    <td style="${CELL}">{{ product.name }}
      {% if product.sku %}<br><span style="${MUTED};font-size:13px">{{ product.sku }}</span>{% endif %}</td>
    <td style="${CELL};${FIGURE}">{{ product.stock }}</td></tr>{% endfor %}`),
};
