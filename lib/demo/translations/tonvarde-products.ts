import type { Glossary } from './glossary';

export const productGlossary: Glossary = {
  'Kern 5 Bookshelf Speakers': ['Kern 5 Regallautsprecher', 'Altavoces de estantería Kern 5'],
  'A compact two-way pair': [
    'Ein kompaktes Zwei-Wege-Paar, das verschwindet und die Band im Raum zurücklässt. Die Bassreflexöffnung zeigt nach vorn, daher dröhnt es auch nah an der Wand nicht.',
    'Una pareja compacta de dos vías que desaparece y deja a la banda en la sala. El puerto mira al frente, así que pueden ir junto a la pared sin retumbar.',
  ],
  '130 mm copper-anodized woofer': ['130-mm-Tieftöner, kupferfarben eloxiert', 'Woofer de 130 mm anodizado en cobre'],
  '48 Hz to 24 kHz': ['48 Hz bis 24 kHz', 'De 48 Hz a 24 kHz'],
  '87 dB, 6 ohms': ['87 dB, 6 Ohm', '87 dB, 6 ohmios'],
  'Sold as a pair': ['Preis pro Paar', 'Se venden por parejas'],

  'Kern 9 Floorstanding Speakers': ['Kern 9 Standlautsprecher', 'Altavoces de columna Kern 9'],
  'Three woofers in a cabinet': [
    'Drei Tieftöner in einem Gehäuse, das nicht breiter ist als ein Taschenbuch hoch. Sie haben die Größe für ein Orchester und das Feingefühl für eine einzelne Stimme um Mitternacht.',
    'Tres woofers en una caja no más ancha que el alto de un libro de bolsillo. Tienen talla para una orquesta y modales para una sola voz a medianoche.',
  ],
  'Three 150 mm paper cones': ['Drei 150-mm-Papiermembranen', 'Tres conos de papel de 150 mm'],
  '32 Hz to 28 kHz': ['32 Hz bis 28 kHz', 'De 32 Hz a 28 kHz'],
  '98 cm tall': ['98 cm hoch', '98 cm de altura'],

  'Grund 10 Subwoofer': ['Grund 10 Subwoofer', 'Subwoofer Grund 10'],
  'A sealed box that adds': [
    'Ein geschlossenes Gehäuse, das die unterste Oktave ergänzt und sonst nichts. Er misst Ihren Raum in einer halben Minute ein und zähmt die Ecken von selbst.',
    'Una caja cerrada que añade la octava más grave y nada más. Mide tu sala en medio minuto y doma las esquinas por sí solo.',
  ],
  '250 mm long-throw driver': ['250-mm-Langhubtreiber', 'Altavoz de 250 mm y largo recorrido'],
  '300 W amplifier': ['300-W-Verstärker', 'Amplificador de 300 W'],
  'Down to 24 Hz': ['Hinab bis 24 Hz', 'Baja hasta 24 Hz'],

  'Rund Portable Speaker': ['Rund Mobiler Lautsprecher', 'Altavoz portátil Rund'],
  'Sound in every direction': [
    'Klang in alle Richtungen, im Format einer Thermosflasche. Er übersteht Regen, Sand und einen Sturz in den See, und zwei davon spielen in Stereo.',
    'Sonido en todas direcciones con el tamaño de un termo. Aguanta la lluvia, la arena y una caída al lago, y dos se emparejan en estéreo.',
  ],
  '20 hours on a charge': ['20 Stunden Akkulaufzeit', '20 horas por carga'],
  'Waterproof to IP67': ['Wasserdicht nach IP67', 'Resistente al agua, IP67'],
  'Replaceable battery': ['Wechselbarer Akku', 'Batería reemplazable'],

  'Ten-Year Warranty': ['Zehn-Jahres-Garantie', 'Garantía de diez años'],
  'Doubles our five years of cover': [
    'Verdoppelt unsere fünf Jahre Garantie auf Teile, Arbeit und Versand in beide Richtungen. Was wir nicht reparieren können, ersetzen wir.',
    'Duplica nuestros cinco años de cobertura de piezas, mano de obra y envíos de ida y vuelta. Si no podemos repararlo, lo sustituimos.',
  ],
  'Spur One Turntable': ['Spur One Plattenspieler', 'Tocadiscos Spur One'],
  'A heavy platter, a quiet belt': [
    'Ein schwerer Teller, ein leiser Riemen und ein Tonarm, den wir vor dem Versand justieren. Zehn Minuten nach dem Auspacken läuft die A-Seite.',
    'Un plato pesado, una correa silenciosa y un brazo que ajustamos antes del envío. Diez minutos después de abrir la caja estarás oyendo la cara A.',
  ],
  '33 and 45 rpm, switched electronically': [
    '33 und 45 U/min, elektronisch umschaltbar',
    '33 y 45 rpm, con cambio electrónico',
  ],
  'Moving-magnet cartridge fitted': ['MM-Tonabnehmer vormontiert', 'Cápsula de imán móvil ya montada'],
  'Switchable phono stage': ['Zuschaltbare Phonovorstufe', 'Previo de phono conmutable'],

  'Glut 84 Tube Amplifier': ['Glut 84 Röhrenverstärker', 'Amplificador de válvulas Glut 84'],
  'Four EL84 tubes, wired by hand': [
    'Vier EL84-Röhren, von Hand verdrahtet, für die Wärme und Tiefe, die einen bis spät in die Nacht wach hält. Er regelt den Ruhestrom selbst, eine neue Röhre wird einfach eingesteckt.',
    'Cuatro válvulas EL84, cableadas a mano, para esa calidez y profundidad que hacen trasnochar. Se polariza solo, así que basta con enchufar la válvula nueva.',
  ],
  '2 × 15 W, class AB': ['2 × 15 W, Class AB', '2 × 15 W, clase AB'],
  'Three line inputs': ['Drei Line-Eingänge', 'Tres entradas de línea'],
  'Hand-wound transformers': ['Handgewickelte Übertrager', 'Transformadores bobinados a mano'],

  'Pegel 80 Integrated Amplifier': ['Pegel 80 Vollverstärker', 'Amplificador integrado Pegel 80'],
  'Enough current for difficult speakers': [
    'Genug Strom für schwierige Lautsprecher, Eingänge für alles, was Sie besitzen, und zwei echte Zeigerinstrumente, denen Sie öfter zusehen werden als gedacht.',
    'Corriente de sobra para altavoces difíciles, entradas para todo lo que tienes y dos vúmetros de verdad que mirarás más de lo que crees.',
  ],
  '2 × 80 W into 8 ohms': ['2 × 80 W an 8 Ohm', '2 × 80 W a 8 ohmios'],
  'Phono, optical and USB inputs': ['Eingänge: Phono, optisch und USB', 'Entradas de phono, óptica y USB'],
  'Headphone output': ['Kopfhörerausgang', 'Salida de auriculares'],

  'Welle Table Radio': ['Welle Tischradio', 'Radio de sobremesa Welle'],
  'One dial for the station': [
    'Ein Knopf für den Sender, einer für die Lautstärke. Das Holzgehäuse gibt Stimmen eine Fülle, die kein Telefon erreicht. Musik von Ihrem spielt es trotzdem ab.',
    'Un dial para la emisora y otro para el volumen. La caja de madera da a las voces un cuerpo que ningún teléfono alcanza, aunque también reproduce desde el tuyo.',
  ],
  'FM, DAB+ and wireless audio': ['UKW, DAB+ und kabelloses Audio', 'FM, DAB+ y audio inalámbrico'],
  '76 mm full-range driver': ['76-mm-Breitbänder', 'Altavoz de rango completo de 76 mm'],
  'Mains or 12-hour battery': ['Netzbetrieb oder 12 Stunden Akku', 'Con enchufe o 12 horas de batería'],

  'Still Wireless Headphones': ['Still Funkkopfhörer', 'Auriculares inalámbricos Still'],
  'They turn a train carriage': [
    'Er macht aus dem Zugabteil einen Hörraum. Polster, Bügel und Akku lassen sich mit einem einzigen Schraubendreher lösen, sodass Sie lange keinen anderen brauchen.',
    'Convierten un vagón de tren en una sala de escucha. Almohadillas, diadema y batería salen con un solo destornillador, así que no necesitarás otros en mucho tiempo.',
  ],
  'Adaptive noise cancelling': ['Adaptive Geräuschunterdrückung', 'Cancelación de ruido adaptativa'],
  '45 hours on a charge': ['45 Stunden Akkulaufzeit', '45 horas por carga'],
  'Case and cable included': ['Mit Etui und Kabel', 'Con estuche y cable'],

  'Offen Reference Headphones': ['Offen Referenzkopfhörer', 'Auriculares de referencia Offen'],
  'Open backs let the music spread': [
    'Die offene Bauweise lässt die Musik weit über die Ohren hinausreichen. Gemacht für einen stillen Raum, einen guten Sessel und Platten, die Sie zu kennen glaubten.',
    'El diseño abierto lleva la música mucho más allá de tus oídos. Están hechos para una sala tranquila, un buen sillón y discos que creías conocer.',
  ],
  '50 mm drivers, 120 ohms': ['50-mm-Treiber, 120 Ohm', 'Transductores de 50 mm, 120 ohmios'],
  'Solid wood cups': ['Muscheln aus Massivholz', 'Copas de madera maciza'],
  'Detachable 2.5 m cable': ['Abnehmbares Kabel, 2,5 m', 'Cable desmontable de 2,5 m'],

  'Klein True Wireless Earbuds': ['Klein True-Wireless-Ohrhörer', 'Auriculares de botón Klein'],
  'Under five grams each': [
    'Keine fünf Gramm pro Stück, mit natürlichem Klang, der nicht ermüdet. Drei Mikrofone je Seite halten Ihre Stimme auch bei Wind verständlich.',
    'Menos de cinco gramos cada uno, con un sonido natural que no cansa. Tres micrófonos por lado mantienen tu voz clara en una calle con viento.',
  ],
  '8 hours, and 24 more in the case': ['8 Stunden, weitere 24 im Etui', '8 horas, y 24 más en el estuche'],
  'Four sizes of tip': ['Aufsätze in vier Größen', 'Almohadillas de cuatro tamaños'],
  'Sweat and rain resistant': ['Schweiß- und regenfest', 'Resistentes al sudor y a la lluvia'],

  'Lauf Music Player': ['Lauf Musikplayer', 'Reproductor de música Lauf'],
  'Your whole collection, lossless': [
    'Ihre ganze Sammlung, verlustfrei, auf einem Gerät, das keine Benachrichtigung anzeigen kann. Es hat genug Kraft auch für große Kopfhörer.',
    'Toda tu colección, sin pérdidas, en un aparato incapaz de mostrarte una notificación. Tiene potencia para mover bien unos auriculares grandes.',
  ],
  'Up to 32-bit, 384 kHz': ['Bis 32 Bit, 384 kHz', 'Hasta 32 bits y 384 kHz'],
  '3.5 mm and balanced outputs': ['3,5-mm-Klinke und symmetrischer Ausgang', 'Salidas de 3,5 mm y balanceada'],
  '22 hours on a charge': ['22 Stunden Akkulaufzeit', '22 horas por carga'],

  'Stimme Condenser Microphone': ['Stimme Kondensatormikrofon', 'Micrófono de condensador Stimme'],
  'A large capsule that flatters': [
    'Eine große Kapsel, die Sprache und Gesang gleichermaßen schmeichelt. Heute per USB, später per XLR am Mischpult.',
    'Una cápsula grande que favorece tanto la palabra como el canto. Usa USB hoy, y XLR cuando tengas una mesa donde enchufarlo.',
  ],
  '25 mm cardioid capsule': ['25-mm-Kapsel mit Nierencharakteristik', 'Cápsula cardioide de 25 mm'],
  'Headphone output with no delay': ['Latenzfreier Kopfhörerausgang', 'Salida de auriculares sin retardo'],
  'Weighted stand included': ['Mit schwerem Tischstativ', 'Con soporte lastrado'],

  'Strom 25 Analog Synthesizer': ['Strom 25 Analogsynthesizer', 'Sintetizador analógico Strom 25'],
  'Two oscillators, a ladder filter': [
    'Zwei Oszillatoren, ein Kaskadenfilter und für alles ein Regler. Es gibt keine Menüs: Was Sie hören, ist immer das, was Sie sehen.',
    'Dos osciladores, un filtro de escalera y un mando para cada cosa. No hay menús: el sonido que oyes es siempre el que ves.',
  ],
  '25 full-size keys': ['25 Tasten in voller Größe', '25 teclas de tamaño completo'],
  '64-step sequencer': ['Sequenzer mit 64 Schritten', 'Secuenciador de 64 pasos'],
  'MIDI, USB and CV': ['MIDI, USB und CV', 'MIDI, USB y CV'],

  'Takt 16 Drum Machine': ['Takt 16 Drumcomputer', 'Caja de ritmos Takt 16'],
  'Sample anything, slice it': [
    'Alles sampeln, auf sechzehn Pads verteilen, und der Beat läuft, bevor das Teewasser kocht.',
    'Muestrea lo que sea, repártelo en dieciséis pads y ten un ritmo sonando antes de que hierva el agua.',
  ],
  'Pressure-sensitive pads': ['Druckempfindliche Pads', 'Pads sensibles a la presión'],
  'Built-in microphone': ['Eingebautes Mikrofon', 'Micrófono integrado'],
  '6 hours on a charge': ['6 Stunden Akkulaufzeit', '6 horas por carga'],

  'Spur Vinyl System': ['Spur Vinyl-Anlage', 'Equipo de vinilo Spur'],
  'Turntable, amplifier and speakers, chosen': [
    'Plattenspieler, Verstärker und Lautsprecher, aufeinander abgestimmt, in Nussbaum und Silber. Es fehlt nur die Platte.',
    'Tocadiscos, amplificador y altavoces, elegidos para ir juntos y acabados en nogal y plata. Solo falta el disco.',
  ],

  Color: ['Farbe', 'Color'],
  Finish: ['Oberfläche', 'Acabado'],
  Wood: ['Holz', 'Madera'],
  Size: ['Größe', 'Tamaño'],
  Ash: ['Esche', 'Fresno'],
  Bone: ['Elfenbein', 'Hueso'],
  Graphite: ['Graphit', 'Grafito'],
  Signal: ['Signalorange', 'Naranja'],
  Silver: ['Silber', 'Plata'],
  Walnut: ['Nussbaum', 'Nogal'],
  '128 GB': ['128 GB', '128 GB'],
  '512 GB': ['512 GB', '512 GB'],
  'close up': ['Nahaufnahme', 'primer plano'],
};
