CREATE EXTENSION IF NOT EXISTS unaccent;--> statement-breakpoint
-- English stems without the stop words: in a shop, "can" is a product.
CREATE TEXT SEARCH DICTIONARY shop_stems (TEMPLATE = snowball, LANGUAGE = english);--> statement-breakpoint
CREATE TEXT SEARCH CONFIGURATION shop_words (COPY = simple);--> statement-breakpoint
ALTER TEXT SEARCH CONFIGURATION shop_words
  ALTER MAPPING FOR asciiword, asciihword, hword_asciipart, word, hword, hword_part WITH unaccent, shop_stems;
