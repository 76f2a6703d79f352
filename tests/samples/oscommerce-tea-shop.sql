-- MySQL dump 10.13  Distrib 5.5.62, for Linux (x86_64)
--
-- Demo data: a tea shop on osCommerce 2.3. Its passwords are "oolong" and "earl grey".

/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET NAMES utf8 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40111 SET @OLD_SQL_NOTES=@@SQL_NOTES, SQL_NOTES=0 */;

INSERT INTO `tea_address_book` VALUES (1,1,'f','','Ines','Marlow','4 Old Quay','','33602','Tampa','',223,18),(2,1,'f','Marlow & Co','Ines','Marlow','12 Harbour Road','','33101','Miami','',223,18),(3,2,'m',NULL,'Jörg','Feld','Lindenweg 3','','80331','München','',81,81);
INSERT INTO `tea_banners` VALUES (1,'Spring; \'new\' teas','http://example.com/#top');
INSERT INTO `tea_categories` VALUES (2,'green.gif',1,2,'2011-02-01 09:00:00',NULL),(1,NULL,0,1,'2011-02-01 09:00:00',NULL),(3,NULL,0,2,'0000-00-00 00:00:00',NULL);
INSERT INTO `tea_categories_description` VALUES (1,1,'Tea'),(1,2,'Tee'),(2,1,'Green tea'),(2,2,'GrÃ¼ner Tee'),(3,1,'Pots &amp; cups'),(3,2,'Kannen &amp; Tassen');
INSERT INTO `tea_configuration` (`configuration_key`, `configuration_value`) VALUES ('STORE_NAME','Leaf & Kettle'),('DEFAULT_CURRENCY','USD'),('DEFAULT_LANGUAGE','en'),('DISPLAY_PRICE_WITH_TAX','false'),('STOCK_CHECK','true');
INSERT INTO `tea_countries` VALUES (81,'Germany','DE','DEU',5),(223,'United States','US','USA',2);
INSERT INTO `tea_currencies` VALUES (1,'US Dollar','USD','$','','.',',','2',1.00000000,NULL),(2,'Euro','EUR','','€',',','.','2',0.80000000,NULL);

DROP TABLE IF EXISTS `tea_customers`;
CREATE TABLE `tea_customers` (
  `customers_id` int(11) NOT NULL AUTO_INCREMENT,
  `customers_gender` char(1) DEFAULT NULL,
  `customers_firstname` varchar(255) NOT NULL,
  `customers_lastname` varchar(255) NOT NULL,
  `customers_dob` datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  `customers_email_address` varchar(255) NOT NULL,
  `customers_default_address_id` int(11) DEFAULT NULL,
  `customers_telephone` varchar(255) NOT NULL,
  `customers_fax` varchar(255) DEFAULT NULL,
  `customers_password` varchar(60) NOT NULL,
  `customers_newsletter` char(1) DEFAULT NULL,
  PRIMARY KEY (`customers_id`)
) ENGINE=MyISAM AUTO_INCREMENT=3 DEFAULT CHARSET=utf8;

LOCK TABLES `tea_customers` WRITE;
/*!40000 ALTER TABLE `tea_customers` DISABLE KEYS */;
INSERT INTO `tea_customers` VALUES (1,'f','Ines','Marlow','1975-04-12 00:00:00','ines@example.com',2,'555 0100','','7c7a546cbb7fb82a3f245c891e77f4d7:7f','1'),(2,'m','Jörg','Feld','0000-00-00 00:00:00','Joerg@example.com',3,'089 5550100',NULL,'$P$Dk3Tq9xZacLVCfGT6q2AJPGGBLVhpX1','0');
/*!40000 ALTER TABLE `tea_customers` ENABLE KEYS */;
UNLOCK TABLES;

INSERT INTO `tea_geo_zones` VALUES (1,'Florida','',NULL,'2011-02-01 09:00:00'),(2,'Germany','',NULL,'2011-02-01 09:00:00');
INSERT INTO `tea_languages` VALUES (1,'English','en','icon.gif','english',1),(2,'Deutsch','de','icon.gif','german',2);
INSERT INTO `tea_manufacturers` VALUES (1,'Hill Garden',NULL,NULL,NULL);
INSERT INTO `tea_manufacturers_info` VALUES (1,1,'www.example.com',0,NULL);
INSERT INTO `tea_orders` VALUES
(41,1,'Ines Marlow','','4 Old Quay','','Tampa','33602','Florida','United States','555 0100','ines.before@example.com',2,'Ines Marlow','','4 Old Quay','','Tampa','33602','Florida','United States',2,'Ines Marlow','','4 Old Quay','','Tampa','33602','Florida','United States',2,'Credit Card','Visa','Ines Marlow','4111111111111111','0914','2012-03-06 10:00:00','2012-03-04 15:30:00',3,NULL,'USD',1.000000),
(42,2,'Jörg Feld','','Lindenweg 3','','München','80331','Bayern','Germany','089 5550100','joerg@example.com',5,'Jörg Feld','','Lindenweg 3','','München','80331','Bayern','Germany',5,'Jörg Feld','','Lindenweg 3','','München','80331','Bayern','Germany',5,'<b>Nachnahme</b>','','','','',NULL,'2012-05-01 08:00:00',1,NULL,'EUR',0.750000);
INSERT INTO `tea_orders_products` VALUES (1,41,1,'SEN','Sencha',8.0000,14.5000,7.0000,2),(2,42,2,'POT-1','Kanne „Größe 1“',33.6134,33.6134,19.0000,1);
INSERT INTO `tea_orders_products_attributes` VALUES (1,41,1,'Size','250 g',6.5000,'+');
INSERT INTO `tea_orders_status` VALUES (1,1,'Pending',1,0),(1,2,'Offen',1,0),(3,1,'Delivered',1,1),(3,2,'Versendet',1,1);
INSERT INTO `tea_orders_status_history` VALUES (1,41,1,'2012-03-04 15:30:00',1,'If it fails, try 5555 5555 5555 4444.'),(2,41,3,'2012-03-06 10:00:00',1,'Parcel 1234567890123'),(3,42,1,'2012-05-01 08:00:00',1,'');
INSERT INTO `tea_orders_total` VALUES (1,41,'Sub-Total:','$29.00',29.0000,'ot_subtotal',1),(2,41,'Flat Rate (Best Way):','$5.00',5.0000,'ot_shipping',2),(3,41,'FL TAX 7%:','$2.03',2.0300,'ot_tax',3),(4,41,'Total:','<b>$36.03</b>',36.0300,'ot_total',4),(5,42,'Zwischensumme:','30,00€',40.0000,'ot_subtotal',1),(6,42,'Versand:','6,00€',8.0000,'ot_shipping',2),(7,42,'MwSt. 19%:','4,79€',6.3866,'ot_tax',3),(8,42,'Summe:','<b>36,00€</b>',48.0000,'ot_total',4);

CREATE TABLE `tea_products` (
  `products_id` int(11) NOT NULL AUTO_INCREMENT,
  `products_quantity` int(4) NOT NULL,
  `products_model` varchar(12) DEFAULT NULL,
  `products_image` varchar(64) DEFAULT NULL,
  `products_cost` decimal(15,4) NOT NULL DEFAULT '0.0000' COMMENT 'An add-on''s, (with a comma)',
  `products_price` decimal(15,4) NOT NULL,
  `products_date_added` datetime NOT NULL,
  `products_weight` decimal(5,2) NOT NULL,
  `products_status` tinyint(1) NOT NULL,
  `products_tax_class_id` int(11) NOT NULL,
  `manufacturers_id` int(11) DEFAULT NULL,
  PRIMARY KEY (`products_id`),
  KEY `idx_products_model` (`products_model`)
) ENGINE=MyISAM DEFAULT CHARSET=utf8;
INSERT INTO `tea_products` VALUES (1,9,'SEN','tea/sencha.jpg',3.1000,8.0000,'2011-02-01 09:00:00',0.25,1,1,1),(2,5,'POT-1','pot 1.jpg',0.0000,33.6134,'2011-03-01 09:00:00',1.20,1,1,NULL),(3,-2,'','',0.0000,4.0000,'0000-00-00 00:00:00',0.00,1,0,0);
INSERT INTO `tea_products_attributes` VALUES (1,1,1,1,0.0000,'+'),(2,1,1,2,6.5000,'+'),(3,1,2,3,0.0000,'+'),(4,1,2,4,1.0000,'-');
INSERT INTO `tea_products_description` VALUES (1,1,'Sencha','<p>Grassy and sweet.</p><script>alert(1)</script>','',0),(1,2,'Sencha','Grasig und süß.','',0),(2,1,'Potter\'s teapot','Holds 1 litre;\r\n\r\n-- hand made.','',0),(2,2,'Kanne „Größe 1“','','',0),(3,1,'Tasting notes',NULL,'',0);
INSERT INTO `tea_products_options` VALUES (1,1,'Size'),(1,2,'Größe'),(2,1,'Packing'),(2,2,'Verpackung');
INSERT INTO `tea_products_options_values` VALUES (1,1,'100 g'),(1,2,'100 g'),(2,1,'250 g'),(2,2,'250 g'),(3,1,'Tin'),(3,2,'Dose'),(4,1,'Refill'),(4,2,'Nachfüllpack');
INSERT INTO `tea_products_to_categories` VALUES (1,2),(2,3),(3,0);
INSERT INTO `tea_reviews` VALUES (1,1,1,'Ines Marlow',5,'2012-04-01 12:00:00',NULL,1,3),(2,2,2,'Jörg Feld',2,'2012-06-01 12:00:00',NULL,0,0);
INSERT INTO `tea_reviews_description` VALUES (1,1,'The best I have had since <Kyoto>, and it keeps well in its tin.'),(2,2,'Sie tropft.');
INSERT INTO `tea_specials` VALUES (1,1,7.0000,NULL,NULL,'0000-00-00 00:00:00',NULL,1),(2,2,20.0000,NULL,NULL,'2012-01-01 00:00:00',NULL,1);
INSERT INTO `tea_tax_class` VALUES (1,'Taxable Goods','',NULL,'2011-02-01 09:00:00');
INSERT INTO `tea_tax_rates` VALUES (1,1,1,1,7.0000,'FL TAX 7%',NULL,'2011-02-01 09:00:00'),(2,2,1,1,19.0000,'MwSt. 19%',NULL,'2011-02-01 09:00:00');
INSERT INTO `tea_zones` VALUES (18,223,'FL','Florida'),(81,81,'BAY','Bayern');
INSERT INTO `tea_zones_to_geo_zones` VALUES (1,223,18,1,NULL,'2011-02-01 09:00:00'),(2,81,0,2,NULL,'2011-02-01 09:00:00');

UPDATE `tea_products` SET `products_status` = 0 WHERE `products_id` = 3;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;
/*!40111 SET SQL_NOTES=@OLD_SQL_NOTES */;

-- Dump completed on 2012-07-01  3:00:00
