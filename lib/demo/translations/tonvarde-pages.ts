import type { Glossary } from './glossary';

export const pageGlossary: Glossary = {
  'Screws, not glue': ['Schrauben statt Kleber', 'Tornillos, no pegamento'],
  'Everything we sell opens': [
    'Alles, was wir verkaufen, lässt sich mit gewöhnlichem Werkzeug öffnen, und wir halten zehn Jahre lang Ersatzteile bereit. In den ersten fünf geht die Reparatur auf uns.',
    'Todo lo que vendemos se abre con herramientas corrientes, y guardamos sus piezas diez años. Los cinco primeros, la reparación corre de nuestra cuenta.',
  ],
  'How repairs work': ['So läuft eine Reparatur', 'Cómo reparamos'],

  'About Tonvarde': ['Über Tonvarde', 'Sobre Tonvarde'],
  'Tonvarde is a repair bench': [
    'Tonvarde ist eine Leipziger Werkstatt, der ein Laden gewachsen ist.',
    'Tonvarde es un taller de reparación de Leipzig al que le creció una tienda.',
  ],
  'Chosen by ear': ['Nach Gehör ausgewählt', 'Elegido de oído'],
  'We play the same ten records': [
    'Auf allem, was man uns anbietet, spielen wir dieselben zehn Platten. Etwa jedes achte Gerät bleibt.',
    'Ponemos los mismos diez discos en todo lo que nos ofrecen. Se queda más o menos uno de cada ocho.',
  ],
  'The listening room': ['Der Hörraum', 'La sala de escucha'],
  'Röhrenweg 12, Wednesday to Saturday': [
    'Röhrenweg 12, Mittwoch bis Samstag von 12 bis 19 Uhr. Bringen Sie eine Platte mit, die Sie auswendig kennen.',
    'Röhrenweg 12, de miércoles a sábado de 12:00 a 19:00. Trae un disco que te sepas de memoria.',
  ],

  Repairs: ['Reparaturen', 'Reparaciones'],
  'Your invoice is a five-year warranty': [
    'Ihre Rechnung ist Ihr Garantieschein für fünf Jahre: für Teile, Arbeit und den Versand hin und zurück.',
    'Tu factura es una garantía de cinco años: piezas, mano de obra y transporte de ida y vuelta.',
  ],
  'Tell us what you hear': ['Sagen Sie uns, was Sie hören', 'Cuéntanos qué oyes'],
  'Write to us': ['Schreiben Sie uns', 'Escríbenos'],
  ' with your order number': [
    ' mit Ihrer Bestellnummer. Jeder zweite Fehler liegt am Ende an einem Kabel.',
    ' con tu número de pedido. La mitad de las averías resultan ser un cable.',
  ],
  'Send it in': ['Einschicken', 'Envíanoslo'],
  'We email you a label': [
    'Wir mailen Ihnen ein Etikett. Die meisten Reparaturen sind nach zehn Werktagen fertig.',
    'Te mandamos una etiqueta por correo. Casi todas las reparaciones salen del taller en diez días laborables.',
  ],
  'After five years': ['Nach fünf Jahren', 'Pasados cinco años'],
  'You get a fixed price': [
    'Sie erhalten vorab einen Festpreis, oder das Teil samt Schaltplan, wenn Sie gern löten.',
    'Te damos un precio cerrado antes de empezar, o la pieza y su esquema si te gusta soldar.',
  ],

  'Terms of sale': ['Allgemeine Geschäftsbedingungen', 'Condiciones de venta'],
  'The seller': ['Der Verkäufer', 'El vendedor'],
  'Tonvarde Audio GmbH, Röhrenweg 12': [
    'Tonvarde Audio GmbH, Röhrenweg 12, 04229 Leipzig. Alle Preise enthalten die Mehrwertsteuer.',
    'Tonvarde Audio GmbH, Röhrenweg 12, 04229 Leipzig. Los precios incluyen el IVA.',
  ],
  'Back-orders': ['Nachlieferungen', 'Artículos bajo pedido'],
  'What is not in stock': [
    'Was nicht auf Lager ist, ist gekennzeichnet, und Sie können bis zum Versand stornieren.',
    'Lo que no está disponible se indica, y puedes cancelar hasta que se envíe.',
  ],
  'Thirty days to listen': ['Dreißig Tage zum Probehören', 'Treinta días para escuchar'],
  'Send anything back within 30 days': [
    'Senden Sie die Ware binnen 30 Tagen im Karton zurück, und wir erstatten den vollen Preis.',
    'Devuelve lo que sea en 30 días, en su caja, y te lo reembolsamos entero.',
  ],
  'Five years from the date': [
    'Fünf Jahre ab Rechnungsdatum, neben Ihren gesetzlichen Rechten.',
    'Cinco años desde la fecha de la factura, además de tus derechos legales.',
  ],

  Privacy: ['Datenschutz', 'Privacidad'],
  'Tonvarde Audio GmbH keeps as little': [
    'Die Tonvarde Audio GmbH speichert über Sie nur, was für eine Bestellung nötig ist, und verkauft nichts davon.',
    'Tonvarde Audio GmbH guarda de ti solo lo necesario para enviar un pedido, y no vende nada de ello.',
  ],
  'What we keep': ['Was wir speichern', 'Qué guardamos'],
  'Your name, addresses and email': [
    'Ihren Namen, Ihre Adressen und Ihre E-Mail-Adresse, Ihre Bestellungen und Ihre Nachrichten an uns. Kartennummern gehen an den Zahlungsanbieter und erreichen uns nie.',
    'Tu nombre, direcciones y correo, lo que pediste y lo que nos escribes. Los números de tarjeta van al proveedor de pagos y nunca nos llegan.',
  ],
  'Who sees it': ['Wer es sieht', 'Quién lo ve'],
  'Our own staff, the carrier': [
    'Unsere Mitarbeiter, der Paketdienst und der Zahlungsanbieter.',
    'Nuestro personal, el transportista que te lleva el paquete y el proveedor que cobra el pago.',
  ],
  Cookies: ['Cookies', 'Cookies'],
  'They remember your cart': [
    'Sie merken sich Ihren Warenkorb, Ihre Anmeldung und Ihre Währung. Alles Weitere wartet auf Ihre Zustimmung.',
    'Recuerdan tu carrito, tu sesión y tu moneda. Todo lo demás espera a que lo aceptes.',
  ],
  'Your say': ['Ihre Rechte', 'Tus derechos'],
  ' for a copy of what we hold': [
    ', wenn Sie eine Kopie Ihrer Daten möchten oder wir sie berichtigen oder löschen sollen. Rechnungen bleiben so lange, wie das Steuerrecht verlangt.',
    ' para obtener una copia de tus datos, corregirlos o eliminarlos. Las facturas se conservan el tiempo que exige la ley fiscal.',
  ],
};
