const CELL = 'padding:10px 0;border-bottom:1px solid #e6e4e0;vertical-align:top';
const MUTED = 'color:#66635e';
const FIGURE = 'text-align:right;white-space:nowrap;padding-left:16px';

const table = (rows: string): string =>
  `<table style="width:100%;border-collapse:collapse;margin:20px 0">${rows}</table>`;

const goods = (lines: string): string => `{% for line in ${lines} %}<tr>
  <td style="${CELL}">{{ line.quantity }} × {{ line.name }}
    {% if line.options != '' %}<br><span style="${MUTED}">{{ line.options }}</span>{% endif %}</td>
  <td style="${CELL};${FIGURE}">{{ line.total }}</td></tr>{% endfor %}`;

const block = (label: string, lines: string): string =>
  `<p><strong>{{ labels.${label} }}</strong>{% for line in ${lines} %}<br>{{ line }}{% endfor %}</p>`;

/** What a template can `{% include %}`. */
export const mailParts = {
  'order-summary': table(`${goods('order.lines')}
    {% for row in order.rows %}<tr>
      <td style="padding-top:8px;${MUTED}">{{ row.label }}</td><td style="padding-top:8px;${FIGURE}">{{ row.amount }}</td>
    </tr>{% endfor %}
    <tr><td style="padding-top:12px"><strong>{{ labels.total }}</strong></td>
      <td style="padding-top:12px;${FIGURE}"><strong>{{ order.total }}</strong></td></tr>`),
  'order-details': `{% if order.shippingAddress %}${block('shippingAddress', 'order.shippingAddress')}${block('shipping', 'order.shipping')}{% endif %}
    ${block('payment', 'order.payment')}
    {% if order.note.size > 0 %}${block('note', 'order.note')}{% endif %}`,
  'return-lines': table(goods('return.lines')),
  comment: `{% if comment.size > 0 %}<blockquote style="margin:20px 0;padding:2px 16px;border-left:3px solid #d5d2cc">
    {% for line in comment %}{{ line }}<br>{% endfor %}</blockquote>{% endif %}`,
  'stock-lines': table(`{% for product in products %}<tr>
    <td style="${CELL}">{{ product.name }}{% if product.sku %}<br><span style="${MUTED}">{{ product.sku }}</span>{% endif %}</td>
    <td style="${CELL};${FIGURE}">{{ product.stock }}</td></tr>{% endfor %}`),
};
