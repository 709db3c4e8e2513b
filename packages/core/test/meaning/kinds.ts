// Layouts that need more than a sum next to its rows. Each line starts with the role that it must get: `d`ata, `T`otal,
// `P`art (a detail), `s`ection, or `?` for any. Each kind comes in several languages and layouts.
export const KINDS = {
  'a record with the name of a total': [
    `Beleg | Lieferant | Ort | Betrag
     d R-2201 | Aral | Kiel | 61.2
     d R-2202 | Total | Husum | 188.75
     d R-2203 | Shell | Kiel | 54.1
     d R-2204 | Esso | Heide | 47.95
     d R-2205 | Total | Plön | 392.4`,
    `Date | Sinistre | Montant
     d 2025-02-03 | Partiel | 820
     d 2025-02-03 | Total | 14300
     d 2025-02-11 | Partiel | 1275
     d 2025-02-19 | Partiel | 640
     d 2025-02-19 | Total | 9800`,
  ],
  'a sum by chance': [
    `Pedido | Cliente | Cajas | Importe
     d 101 | Bar Sol | 4 | 150
     d 102 | Casa Pepe | 8 | 250
     d 103 | Limpieza Total | 12 | 400
     d 104 | Hotel Mar | 3 | 95
     d 105 | Kiosco Real | 7 | 180`,
    `Klant | Uren
     d Bakkerij Smit | 6
     d De Molen | 9
     d Total Design | 15
     d Van Dam | 4`,
  ],
  'the postings of a journal': [
    `Beleg | Konto | S/H | Betrag
     d 17 | Bank | S | 14280.6
     d 17 | Erlöse | H | 12000.5
     d 17 | Umsatzsteuer | H | 2280.1
     d 18 | Miete | S | 1733.15
     d 18 | Nebenkosten | S | 412.77
     d 18 | Bank | H | 2145.92`,
    `Asiento | Cuenta | Debe | Haber
     d A1 | Compras | 1240.5 |
     d A1 | IVA soportado | 260.51 |
     d A1 | Proveedores | | 1501.01
     d A2 | Sueldos | 3120.75 |
     d A2 | Seguros | 912.4 |
     d A2 | Bancos | | 4033.15`,
  ],
  'a pivot table without its indents': [
    `Zeilenbeschriftungen | Anzahl
     T Obst | 19
     d Äpfel | 7
     d Birnen | 7
     d Kirschen | 5
     T Nüsse | 4
     d Mandeln | 4
     T Gemüse | 23
     d Lauch | 14
     d Rüben | 9
     T Gesamtergebnis | 46`,
    `Étiquettes | Ventes
     T Nord | 1075
     T Lille | 615
     d Anne | 240
     d Marc | 375
     T Arras | 460
     d Luc | 460
     T Sud | 930
     T Nice | 930
     d Eva | 410
     d Paul | 520`,
  ],
  'plain subtotals that a grand total confirms': [
    `Etiquetas | Suma
     T Norte | 534
     d Oviedo | 211
     d León | 323
     d Sin zona | 77
     T Sur | 283
     d Cádiz | 187
     d Jaén | 96
     T Total general | 894`,
  ],
  'a group of one': [
    `Voce | 2024 | 2025
     d Affitto | 9600 | 9900
     T **Locali** | **9600** | **9900**
     d Stipendi | 41200 | 43150
     d Corsi | 1310 | 875
     T **Personale** | **42510** | **44025**
     d Interessi | 412 | 388
     T **Costi** | **52522** | **54313**`,
    `Post | Belopp
     d Virke | 4125
     d Färg | 870
     T Material | 4995
     d Hyra | 7300
     T Lokal | 7300
     d Bensin | 1215
     d Tull | 340
     T Resor | 1555
     T Kostnader | 13850`,
  ],
  'account codes': [
    `Konto | Bezeichnung | Plan
     T 4000 | Aufwand | 930
     T 4100 | Personal | 700
     d 4110 | Löhne | 550
     d 4120 | Abgaben | 150
     T 4200 | Räume | 230
     d 4210 | Miete | 230
     d 5000 | Zinsen | 45`,
    `科目 | 金额
     d 1.1.1 现金 | 120
     d 1.1.2 存款 | 860
     T 1.1 流动资产 | 980
     d 1.2 设备 | 400
     T 1 资产 | 1380
     d 2 借款 | 510`,
  ],
  'balances among movements': [
    `Data | Histórico | Valor
     ? 2025-04-01 | Saldo anterior | 800
     d 2025-04-02 | Mercado | -120.5
     d 2025-04-02 | Pix recebido | 300
     T 2025-04-02 | Saldo do dia | 979.5
     d 2025-04-03 | Farmácia | -45.9
     T 2025-04-03 | Saldo do dia | 933.6`,
    `Tag | Text | Umsatz
     T 2025-05-31 | Kontostand | 2310.15
     d 2025-05-20 | Gehalt | 2100
     d 2025-05-11 | Strom | -84.3
     d 2025-05-02 | Miete | -760
     ? 2025-05-01 | Kontostand | 1054.45`,
  ],
  'sums that are carried forward': [
    `Position | Betrag
     d Sand | 410
     d Kies | 785
     T Übertrag | 1195
     T Übertrag | 1195
     d Kalk | 90
     d Ziegel | 1300
     T Summe | 2585`,
    `Désignation | Heures | Montant
     d Plâtre | 12 | 540.5
     d Peinture | 9 | 387.2
     d Sols | 14 | 712
     T À reporter | 35 | 1639.7
     T Report | 35 | 1639.7
     d Portes | 5 | 260
     T Total | 40 | 1899.7`,
  ],
  'a running sum': [
    `Posten | Q1 | Q2 | Q3 | Q4
     d Laden | 120 | 135 | 150 | 170
     d Versand | 45 | 60 | 52 | 81
     T Summe | 165 | 195 | 202 | 251
     T Kumuliert | 165 | 360 | 562 | 813`,
    `Concepto | Ene | Feb | Mar | Total
     d Cuotas | 912 | 875 | 1040 | 2827
     d Bar | 310 | 288 | 402 | 1000
     T **Total** | 1222 | 1163 | 1442 | 3827
     T Acumulado | 1222 | 2385 | 3827 |`,
  ],
  'the foot of an invoice': [
    `Artikel | Menge | Preis | Betrag
     d Pfosten | 4 | 30 | 120
     d Draht | 2 | 45 | 90
     d Arbeit | 5 | 38 | 190
     T Netto | | | 400
     ? MwSt. 19 % | | | 76
     T Rechnungsbetrag | | | 476`,
    `Article | Qté | Prix | Montant
     d Chaise | 6 | 42.5 | 255
     d Table | 1 | 310 | 310
     d Lampe | 2 | 27.9 | 55.8
     T | | Sous-total | 620.8
     ? | | Remise | 62.08
     ? | | Port | 15
     ? | | TVA | 114.74
     T | | Net à payer | 688.46`,
  ],
  'sums in an outer column': [
    `Posten | EUR | EUR
     d Beiträge | 2150 |
     d Spenden | 730.5 |
     T Einnahmen | | 2880.5
     d Miete | 1200 |
     d Porto | 86.4 |
     d Fahrten | 342 |
     T Ausgaben | | 1628.4
     T Rest | | 1252.1`,
    `Poste | 2025 | 2025 | 2024 | 2024
     T Recettes | | 3460 | | 3115
     d Billets | 2810 | | 2540 |
     d Buvette | 650 | | 575 |
     T Dépenses | | 2245 | | 2390
     d Salle | 1500 | | 1450 |
     d Affiches | 745 | | 940 |`,
  ],
  'of which': [
    `Land | Gäste
     d Dänemark | 4120
     P darunter Kinder | 610
     d Polen | 2875
     d Schweden | 1930
     P darunter Kinder | 240
     T Insgesamt | 8925`,
    `Produit | 2023 | 2024
     T **Ensemble** | 9120 | 9655
     d Céréales | 5210 | 5480
     P > dont : blé | 2900 | 3015
     P > orge | 1140 | 1275
     d Fruits | 2330 | 2465
     d Vins | 1580 | 1710`,
    `Use | 2023 | 2024
     d Feed | 5486 | 5805
     d Industry | 6558 | 6868
     P > Ethanol | 5176 | 5478
     d Seed | 312 | 327
     T Domestic | 12356 | 13000`,
  ],
  'a period among its parts': [
    `Zeitraum | Fälle
     d Jan 2024 | 31
     d Feb 2024 | 28
     d Mär 2024 | 45
     d Apr 2024 | 52
     d Mai 2024 | 37
     d Jun 2024 | 40
     T Q1 2024 | 104
     T Q2 2024 | 129`,
    `Année | Trimestre | Nuitées
     T 2023 | | 1510
     d 2023 | T1 | 210
     d 2023 | T2 | 420
     d 2023 | T3 | 615
     d 2023 | T4 | 265
     d 2024 | T1 | 230
     d 2024 | T2 | 455`,
  ],
  'a total in a long list': [
    `Jahr | Land | Fälle
     d 2023 | Bayern | 41
     T 2023 | Deutschland | 97
     d 2023 | Hessen | 22
     d 2023 | Sachsen | 34
     d 2024 | Bayern | 45
     T 2024 | Deutschland | 102
     d 2024 | Hessen | 27
     d 2024 | Sachsen | 30`,
    `Código | Zona | Sexo | Año | Personas
     T ES | País | H | 2023 | 930
     T ES | País | M | 2023 | 1012
     T ES | País | H | 2024 | 955
     T ES | País | M | 2024 | 1040
     d N | Norte | H | 2023 | 410
     d N | Norte | M | 2023 | 467
     d N | Norte | H | 2024 | 422
     d N | Norte | M | 2024 | 471
     d S | Sur | H | 2023 | 520
     d S | Sur | M | 2023 | 545
     d S | Sur | H | 2024 | 533
     d S | Sur | M | 2024 | 569`,
  ],
  statistics: [
    `Probe | Masse
     d A | 12.4
     d B | 15.1
     d C | 11.8
     d D | 14.3
     T Mittelwert | 13.4
     T Standardabw. | 1.56
     T Höchstwert | 15.1
     T Anzahl | 4`,
    `Oppilas | Koe 1 | Koe 2 | Koe 3
     d Aino | 62 | 71 | 80
     d Eero | 88 | 64 | 75
     d Liisa | 74 | 93 | 58
     d Onni | 51 | 77 | 91
     T Paras | 88 | 93 | 91
     T Heikoin | 51 | 64 | 58
     T Keskiarvo | 68.75 | 76.25 | 76`,
  ],
  'hours and minutes': [
    `Tag | Beginn | Ende | Dauer
     d Montag | 8:00 | 16:30 | 8:30
     d Dienstag | 7:45 | 17:00 | 9:15
     d Mittwoch | 8:15 | 16:00 | 7:45
     T Summe | | | 25:30`,
    `Tâche | Durée
     d Ponçage | 2h30
     d Peinture | 3h15
     d Nettoyage | 0h45
     T Total | 6h30`,
  ],
  'a pupil called Max': [
    `Alumno | Lengua | Mates
     d Ana | 7 | 9
     d Max | 5 | 6
     d Pablo | 8 | 4
     d Rosa | 6 | 7
     T Promedio | 6.5 | 6.5
     T Nota más alta | 8 | 9`,
  ],
  'a budget whose codes end in zeros of their own': [
    `Económica | Descripción | Créditos
     T 1 | Personal | 41200
     T 12 | Funcionarios | 30100
     T 120 | Básicas | 12400
     d 12000 | Sueldos A1 | 5100
     d 12001 | Sueldos A2 | 7300
     T 121 | Complementarias | 17700
     d 12100 | Destino | 17700
     T 13 | Laborales | 11100
     d 130 | Fijos | 9000
     d 131 | Temporales | 2100
     d 6 | Inversiones | 22500`,
  ],
  'an invoice whose foot has no known word': [
    `品名 | 数量 | 単価 | 金額
     d ノート | 20 | 150 | 3000
     d ペン | 30 | 120 | 3600
     d 封筒 | 100 | 12 | 1200
     T | | 税抜 | 7800
     ? | | 消費税 | 780
     T | | ご請求額 | 8580`,
  ],
  'an outer sum of one item': [
    `Concepto | Parcial | Suma
     d Sueldos | 4100 |
     d Seguros | 900 |
     T Personal | | 5000
     d Alquiler | 1200 |
     T Local | | 1200
     T Gastos | | 6200`,
  ],
  'a stock that is counted and summed up': [
    `Date | Item | Units
     ? 2025-01-01 | Opening stock | 120
     d 2025-01-06 | Delivery | 80
     d 2025-01-14 | Sold | -45
     d 2025-01-22 | Sold | -60
     T 2025-01-31 | Closing stock | 95`,
    `Posten | Jan | Feb | Mär
     d Einnahmen | 900 | 950 | 1020
     d Ausgaben | 700 | 810 | 760
     T Saldo | 200 | 140 | 260
     T kumuliert | 200 | 340 | 600`,
  ],
  'a whole over its parts, of which one is nearly nothing in one column': [
    `Area | Stocks | Imports | Use
     T World | 86.22 | 42.62 | 115.9
     d Home | 3.15 | 0.01 | 2.55
     ? Total abroad | 83.07 | 42.62 | 113.35`,
  ],
  'a group of which only the main members are listed': [
    `Area | Stocks | Output | Use
     T Exporters | 30.45 | 332.36 | 138.87
     d > Argentina | 5.58 | 43.91 | 11.65
     d > Brazil | 14.57 | 243.49 | 97.35
     d > Canada | 3.71 | 30.54 | 17.12
     d Others | 12.3 | 88.15 | 240.6`,
    `Gruppe | Umsatz
     T Getränke | 9400
     d > Bier | 4125
     d > Wein | 3310
     d Tabak | 2875`,
    `Tranche | Habitants
     d Commune | 9400
     d > Moins de 5 ans | 412
     d > Plus de 80 ans | 331`,
  ],
  'a sum that leaves out a row or two': [
    `Region | 2019 | 2020 | 2021
     d East Asia | 1071.5 | 947.3 | 822.4
     ? China | 835.1 | 719.9 | 585.7
     d Europe | 71.2 | 56.6 | 48.9
     d Americas | 46.8 | 59.1 | 156.3
     d Africa | 210.5 | 240.6 | 256.4
     T Poorer countries | 1400 | 1303.6 | 1284`,
    `Voce | Gen | Feb | Mar
     T Paga | 16713 | 17082 | 18437
     d Base | 12411 | 12530 | 12977
     d Giorni | 22 | 20 | 23
     d Premi | 3127 | 2714 | 4391
     d Notti | 1175 | 1838 | 1069`,
  ],
  'the best and the worst of each column': [
    `Naam | Sprint | Sprong
     d Daan | 12.6 | 4.5
     d Eva | 13.6 | 5.3
     d Sanne | 13.7 | 4.6
     T Gemiddelde | 13.3 | 4.8
     T Beste | 12.6 | 5.3`,
    `Planta | Piezas | Fallos | Horas
     d Norte | 412 | 9 | 161
     d Sur | 380 | 4 | 175
     d Este | 455 | 7 | 168
     d Oeste | 401 | 12 | 152
     T Óptimo | 455 | 4 | 152
     T Pésimo | 380 | 12 | 175
     T Promedio | 412 | 8 | 164`,
  ],
  'equal records over their extremes': [
    `Run | Low | High
     d One | 282 | 250
     d Two | 282 | 250
     d Three | 282 | 250
     d Four | 282 | 250
     T Min | 282 | 250
     T Max | 282 | 250`,
  ],
  'a total under a total, that takes in another table': [
    `Site | May | June
     d Mill | 4121 | 3807
     d Dock | 1753 | 2911
     T Subtotal | 5874 | 6718
     T Total volume | 91422 | 88130
     b | |
     d Price | 3.1 | 3.4`,
  ],
  'a total that counts the words above it': [
    `Élève | Âge | Cantine
     d Anne | 9 | oui
     d Marc | 10 | non
     d Luc | 9 | oui
     T Total | | 2`,
  ],
  'a record that lacks its last labels': [
    `Date | Donor | Town | Employer | Gift
     d 2025-04-18 | Albani | Leeds | | 250
     d 2025-04-18 | Baldwin | | | 500
     d 2025-04-18 | Baldwin | York | Mill | 500
     d 2025-04-19 | Bogue | | | 75
     d 2025-04-20 | Calixte | Hull | Dock | 120`,
  ],
  'round numbers in a column of unrounded ones': [
    `Criterio | Índice
     d Plazos | 0.2916666667
     d Riesgos | 0.25
     d Selección | 0.75
     d Control | 1
     d Acceso | 0.6666666667`,
  ],
  'shifts of the same length': [
    `Name | Day | From | To | Hours
     d Ann | 2022-10-12 | 06:30 | 15:00 | 8.5
     d Ann | 2022-10-13 | 07:00 | 19:00 | 11.5
     d Ann | 2022-10-14 | 07:00 | 19:00 | 11.5
     d Bo | 2022-10-05 | 18:30 | 23:00 | 4.5`,
  ],
};
