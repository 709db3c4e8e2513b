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
  'a row from which another is taken': [
    `Period | North | South | West
     d This year | 41247 | 39211 | 40733
     d Last year | 39017 | 38102 | 41009
     ? Change | 2230 | 1109 | -276`,
    `项目 | 一月 | 二月 | 三月
     d 收入 | 41247 | 39211 | 40733
     d 支出 | 39017 | 38102 | 37009
     ? 结余 | 2230 | 1109 | 3724`,
    `Auftrag | Stahl | Holz | Glas
     d Bestellt | 41247 | 39211 | 40733
     d Geliefert | 39017 | 38102 | 37009
     ? Offen | 2230 | 1109 | 3724`,
  ],
  'percentages over their base': [
    `Answer | Men | Women
     d Yes | 41 | 52
     d No | 52 | 40
     d Don't know | 7 | 8
     T Total | 100 | 100
     d Sample size | 1204 | 1311`,
    `Réponse | 2022 | 2023 | 2024
     d Oui | 60 | 55 | 50
     d Non | 40 | 45 | 50
     T Total | 100 | 100 | 100
     d Effectif | 804 | 911 | 1020`,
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
  'the last part under a group of one': [
    `科目编码 | 科目名称 | 预算数 | 决算数
     T 20502 | 普通教育 | 10354 | 9770
     d 2050201 | 学前教育 | 2871 | 1948
     d 2050202 | 小学教育 | 7483 | 7822
     T 210 | 卫生健康支出 | 10615 | 8836
     T 21002 | 公立医院 | 10615 | 8836
     d 2100201 | 综合医院 | 5267 | 7513
     d 2100202 | 中医医院 | 5348 | 1323`,
    `Konto | Titel | Soll | Ist
     T 41 | Personal | 15501 | 14558
     d 411 | Löhne | 6882 | 6367
     d 412 | Gehälter | 8619 | 8191
     T 5 | Sachkosten | 10615 | 8836
     T 51 | Räume | 10615 | 8836
     d 511 | Miete | 5267 | 7513
     d 512 | Heizung | 5348 | 1323`,
  ],
  'plain subtotals that add up in several columns': [
    `Post | FY02 | FY03 | FY04
     d Director | 1 | 1 | 1
     d Secretary | 0.5 | 0.5 | 1
     T Administration | 1.5 | 1.5 | 2
     d Librarian | 2 | 2 | 2
     d Aide | 1 | 1 | 1.5
     d Page | 0.5 | 0.5 | 0.5
     T Circulation | 3.5 | 3.5 | 4
     d Custodian | 1 | 1 | 1
     T FTE | 6 | 6 | 7`,
    `Buch | Vortag | Heute
     d Mitte | 140000 | 200000
     d Ontario | 167500 | 157500
     d Tagesgas | -122500 | -150000
     T Zentral | 185000 | 207500
     d Küste | -205000 | 152500
     d New York | 130000 | 82500
     T Ost | -75000 | 235000
     d Börse | -100000 | -225000
     T Position | 10000 | 217500`,
    `Projet | Lu | Ma | Me | Je | Ve | Heures
     d Pont | 4 | 8 | | | 2 | 14
     d Canal | 4 | | 6 | | 2 | 12
     d Bureau | | | 2 | | 4 | 6
     T Travaillé | 8 | 8 | 8 | 0 | 8 | 32
     d Congé | | | | 8 | | 8
     T Payé | 8 | 8 | 8 | 8 | 8 | 40`,
  ],
  'a sum by chance in an amount and in its share': [
    `Industry | Share | Hires
     d Banking | 0.298 | 162
     d Consulting | 0.169 | 92
     d Funds | 0.096 | 52
     d Technology | 0.074 | 40
     d Retail | 0.068 | 37
     d Others | 0.295 | 160
     T Total | 1 | 543`,
  ],
  'a total that is called as its section or its table is': [
    `Item | Budget | Actual
     s **Expenses**
     d Rent | 0 | 0
     d Food | 200 | 180
     d Printing | 100 | 0
     T Expenses | 300 | 180
     s **Reserves**
     d Roof | 50 | 50`,
    `Falken | Tore | Vorlagen
     d Nagel | 4 | 0
     d Ott | 3 | 1
     d Pohl | 3 | 0
     T Falken | 10 | 1`,
  ],
  'what is left of a total': [
    `Item | 2023 | 2024
     d Sales | 114535 | 270314
     d Depreciation | 5206 | 5782
     d Interest | 8517 | 8056
     T Income before taxes | 100812 | 256476
     d Staff | 41 | 44`,
    `Item | Last year | Proposed
     d Clerk | 2517 | 2843
     d Grass | 1733 | 1207
     T | 4250 | 4050
     d Less allotment rents | 150 | 150
     T Precept | 4100 | 3900`,
    `Posten | Plan | Ist
     d Beiträge | 84975 | 9247
     d Spenden | 16923 | 78479
     T Einnahmen | 101898 | 87726
     d Bücher | 313 | 439
     d Kurse | 181 | 960
     T Ausgaben | 494 | 1399
     T Rücklage | 101404 | 86327`,
    `Détail | Montant
     d Relevé | 5210.44
     d Chèque 611 | 681.26
     d Chèque 614 | 776.79
     T | 1458.05
     d Fête | 98.07
     d Cotisations | 112.56
     T | 210.63
     T Livre de caisse | 3963.02`,
  ],
  'a part of one of two sides that balance': [
    `Item | 2018 | 2017
     d Cash | 21480 | 19785
     d Aircraft | 39100 | 33000
     T Total assets | 60580 | 52785
     d Loans | 42653 | 38207
     d Payables | 18096 | 15358
     T Total liabilities | 60749 | 53565
     d Capital | 4969 | 5719
     d Reserves | -5274 | -5154
     d Retained earnings (deficit) | 136 | -1345
     T Total equity | -169 | -780`,
  ],
  'a sum that the next total goes on from': [
    `Ref | Element | Estimate
     T 1 | Substructure | 150417
     d 1.1 | Excavation | 74703
     d 1.2 | Footings | 75714
     T 2 | Frame | 94072
     d 2.1 | Steel | 71915
     d 2.2 | Floors | 22157
     d 3 | Preliminaries | 46167
     T | Works cost | 290656
     d 4 | Contingency | 5000
     T | Tender sum | 295656`,
  ],
  'a sum of some rows, or a mean, between a total and the last row': [
    `Line | Requested | Cost share
     d Personnel | 53069 | 10892
     d Supplies | 63506 | 4805
     d Equipment | 54382 | 47297
     T Total direct | 170957 | 62994
     T Base | 116575 | 15697
     d Overheads | 62019 | 41590`,
    `Mes | kWh | Coste
     d Julio | 51321 | 836.57
     d Agosto | 50001 | 325.44
     d Septiembre | 80321 | 675.1
     T Total | 181643 | 1837.11
     T Al mes | 60547.67 | 612.37
     d Año anterior | 201455 | 2801.5`,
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
  'a firm called Total in the last row': [
    `Stazione | Litri | Importo
     d Agip | 42.1 | 75.4
     d Q8 | 38.5 | 68.9
     d Esso | 40.2 | 71.3
     d Total | 44.8 | 80.15`,
    `Lieferant | Betrag
     d Aral | 61.2
     d Shell | 54.1
     d Total | 58.75`,
    `Département | Population | Communes
     d Aisne | 527468 | 798
     d Nord | 2611293 | 648
     d Oise | 828838 | 679
     d Somme | 566252 | 772`,
    `Client | Orders
     d Baker & Co | 20
     d Marsh Ltd | 30
     d Total Fitness | 50`,
    `Patient | Procedure | Extent | Minutes
     d 1041 | Knee replacement | Partial | 75
     d 1042 | Hip replacement | Total | 110
     d 1043 | Knee replacement | Total | 125
     d 1044 | Thyroidectomy | Subtotal | 95
     d 1045 | Thyroidectomy | Total | 140`,
  ],
  'postings under one number': [
    `Txn | Account | Amount
     d 7 | Accounts receivable | 1284.35
     d 7 | Product sales | 1010.2
     d 7 | Shipping income | 164.9
     d 7 | Sales tax | 109.25
     d 8 | Accounts receivable | 530.18
     d 8 | Product sales | 488.65
     d 8 | Sales tax | 41.53`,
    `Beleg | Konto | Soll | Haben
     d 101 | Forderungen | 2381.19 |
     d 101 | Erlöse | | 2001
     d 101 | USt | | 380.19
     d 102 | Bank | 2333.57 |
     d 102 | Skonto | 47.62 |
     d 102 | Forderungen | | 2381.19`,
  ],
  'codes of letters, paths and ranks': [
    `Account | Amount
     T A Revenue | 900
     T A.1 Taxes | 700
     d A.1.1 Property | 450
     d A.1.2 Business | 250
     d A.2 Fees | 200
     T B Spending | 860
     d B.1 Schools | 560
     d B.2 Roads | 300`,
    `Account | Balance
     T Expenses | 1730
     T Expenses:Food | 530
     d Expenses:Food:Groceries | 410
     d Expenses:Food:Dining | 120
     d Expenses:Rent | 1200
     T Income | 3000
     d Income:Salary | 3000`,
    `No. | Heading | Amount
     T I | Personnel | 700
     d I.1 | Salaries | 560
     d I.2 | Pensions | 140
     T II | Travel | 90
     d II.1 | Flights | 60
     d II.2 | Hotels | 30`,
    `Name | Code | Actual
     T Income | 4 | 900
     d Fees | 41 | 650
     d Grants | 42 | 250
     T Costs | 5 | 780
     d Staff | 51 | 600
     d Rooms | 52 | 180`,
  ],
  'a balance with no word that we know': [
    `Dato | Tekst | Beløb
     ? 01.05.2025 | Primo | 5000
     d 03.05.2025 | Husleje | -3200
     d 10.05.2025 | Løn | 18450.5
     d 12.05.2025 | Netto | -412.75
     T 31.05.2025 | Ultimo | 19837.75`,
    `| 2024 | 2023
     ? Cash at start of year | 410 | 380
     d Operating | 220 | 190
     d Investing | -150 | -110
     d Financing | -30 | -50
     T Cash at end of year | 450 | 410`,
  ],
  'a balance of amounts without signs': [
    `Date | Libellé | Débit | Crédit
     ? 01/03/2025 | Solde précédent | | 1200
     d 04/03/2025 | Loyer | 700 |
     d 10/03/2025 | Salaire | | 2100
     d 12/03/2025 | Courses | 86.4 |
     T 31/03/2025 | Nouveau solde | | 2513.6`,
    `Lager | Stück
     ? Anfangsbestand | 120
     d Zugang | 80
     d Abgang | 65
     T Endbestand | 135`,
  ],
  'the foot of a short invoice': [
    `品名 | 数量 | 単価 | 金額
     d コピー用紙 | 10 | 450 | 4500
     d トナー | 2 | 8200 | 16400
     T | | 小計 | 20900
     ? | | 消費税 | 2090
     T | | ご請求額 | 22990`,
    `Item | Hours | Rate | Line total
     d Consulting | 8 | 125 | 1000
     T | | Net | 1000
     ? | | GST | 100
     T | | Please pay | 1100`,
    `Concepto | Uds. | Precio | Importe
     d Revisión | 1 | 80 | 80
     d Aceite | 5 | 12 | 60
     d Filtro | 1 | 20 | 20
     T Base imponible | | | 160
     ? IVA | 21% | | 33.6
     ? IRPF | 15% | | -24
     T Importe factura | | | 169.6`,
    `Description | Amount
     d Room 3 nights | 360
     d Breakfast | 45
     T Subtotal | 405
     ? City tax | 9
     ? Service 10% | 40.5
     T Payable | 454.5`,
    `Descrição | Qtd | Preço | Valor
     d Aula | 4 | 80 | 320
     d Livro | 1 | 55 | 55
     T | | Subtotal | 375
     ? | | Desconto | 25
     T | | Valor final | 350`,
  ],
  'small sums in an outer column': [
    `| £ | £
     s Income | |
     d Fees | 4200 |
     d Grants | 1500 |
     T | | 5700
     s Expenditure | |
     d Hall | 1800 |
     d Insurance | 420 |
     d Printing | 135 |
     T | | 2355
     T Surplus for the year | | 3345`,
    `Post | Bedrag | Totaal
     d Huur | 700 |
     d Gas | 90 |
     T Wonen | | 790
     d Trein | 120 |
     d Fiets | 15 |
     T Vervoer | | 135
     T Per maand | | 925`,
    `Item | Cost | Group cost
     T Food | | 62
     d Bread | 12 |
     d Cheese | 50 |
     T Drink | | 35
     d Juice | 15 |
     d Wine | 20 |`,
  ],
  'parts that have lost their indents': [
    `Region | Exports
     d Europe | 540
     ? of which: |
     P > Germany | 210
     P > France | 130
     d Asia | 380
     P > incl. China | 260
     d Americas | 220
     T Total | 1140`,
    `Mode | Passengers
     d Rail | 410
     P (high speed) | 95
     d Road | 2300
     P (coach) | 180
     d Air | 150
     T All modes | 2860`,
    `Ország | Látogató
     d Európa | 8200
     ? ebből: |
     P Ausztria | 2100
     P Németország | 1900
     d Ázsia | 640
     d Amerika | 510
     T Összesen | 9350`,
  ],
  'financial years and Roman quarters': [
    `Fiscal period | Tonnes
     T 2022/23 | 1200
     T 2023/24 | 1310
     d 2022/23 Q1 | 300
     d 2022/23 Q2 | 280
     d 2022/23 Q3 | 310
     d 2022/23 Q4 | 310
     d 2023/24 Q1 | 330
     d 2023/24 Q2 | 300
     d 2023/24 Q3 | 335
     d 2023/24 Q4 | 345`,
    `Период | Объём
     T 2023 год | 410
     d I квартал | 95
     d II квартал | 100
     d III квартал | 105
     d IV квартал | 110`,
  ],
  'a whole of which only some parts are listed': [
    `Entity | Code | Year | Emissions
     d Africa | | 2020 | 1361.2
     d Africa | | 2021 | 1450.8
     d Asia | | 2020 | 20317.1
     d Asia | | 2021 | 21688.9
     d Europe | | 2020 | 4946
     d Europe | | 2021 | 5305.4
     d Oceania | | 2020 | 444.2
     d Oceania | | 2021 | 439.7
     T World | OWID_WRL | 2020 | 34807.3
     T World | OWID_WRL | 2021 | 36816.5`,
    `pays | sexe | annee | valeur
     T FR | T | 2023 | 68.1
     d FR | F | 2023 | 35.1
     d FR | M | 2023 | 33
     T BE | T | 2023 | 11.7
     d BE | F | 2023 | 5.9
     d BE | M | 2023 | 5.8
     T CH | T | 2023 | 8.8
     d CH | F | 2023 | 4.4
     d CH | M | 2023 | 4.4`,
  ],
  'blocks of statistics': [
    `Probe | pH | Leitwert
     d A1 | 7.1 | 410
     d A2 | 6.8 | 395
     d A3 | 7.4 | 450
     d A4 | 7 | 425
     T MW | 7.08 | 420
     T Stabw | 0.25 | 23.45
     T n | 4 | 4`,
    `Day | Temp | Rain
     d 1 | 12.1 | 0
     d 2 | 14.3 | 4.2
     d 3 | 11.8 | 1.1
     d 4 | 13 | 0
     d 5 | 15.2 | 7.5
     T Sum | | 12.8
     T Avg | 13.3 | 2.6
     T High | 15.2 | 7.5
     T Low | 11.8 | 0
     T Range | 3.4 | 7.5`,
    `Sample | Weight | Length
     d S1 | 4.1 | 22
     d S2 | 3.8 | 19
     d S3 | 4.6 | 25
     d S4 | 4.3 | 21
     d S5 | 3.9 | 20
     T Min | 3.8 | 19
     T Q1 | 3.9 | 20
     T Median | 4.1 | 21
     T Q3 | 4.3 | 22
     T Max | 4.6 | 25`,
    `Store | Sales
     d East | 410
     d West | 388
     d North | 520
     d South | 450
     T Total | 1768
     T Average per store | 442
     T Largest | 520
     T Smallest | 388`,
  ],
  'hours in words': [
    `Step | Duration
     d Mix | 15 min
     d Rest | 1 h 30 min
     d Bake | 45 min
     T Total | 2 h 30 min`,
    `作業 | 時間
     d 設計 | 3時間30分
     d 実装 | 5時間15分
     T 合計 | 8時間45分`,
  ],
  'sections with remarks, or with no word for their total': [
    `Item | 2024 | 2023 | Note
     s Assets | | | checked
     d Cash | 410 | 380 | checked
     d Debtors | 220 | 260 | checked
     T Total assets | 630 | 640 | checked
     s Liabilities | | | checked
     d Loans | 300 | 340 | checked
     d Creditors | 95 | 80 | checked
     T Total liabilities | 395 | 420 | checked`,
    `Voce | Euro
     s Viaggi |
     d Treno | 210
     d Aereo | 480
     T | 690
     d Cancelleria | 45
     d Telefono | 80`,
    `Cost | Plan | Spent
     s Venue | |
     d Hall | 500 | 520
     d Chairs | 80 | 75
     T Venue costs | 580 | 595
     d Band | 400 | 400
     d Cake | 90 | 110`,
  ],
  'a balance of nothing among other balances': [
    `Date | Text | Amount
     d 2025-01-02 | Sales | 418.5
     d 2025-01-02 | Stamps | -76.2
     T 2025-01-02 | Day balance | 342.3
     d 2025-01-03 | Sales | 57.7
     d 2025-01-03 | Banked | -400
     T 2025-01-03 | Day balance | 0
     d 2025-01-04 | Sales | 235.45
     d 2025-01-04 | Milk | -3.1
     T 2025-01-04 | Day balance | 232.35`,
  ],
  'codes that end in a zero of their own': [
    `Account | Name | Amount
     T 10 | Cash | 800
     d 101 | Till | 250
     d 102 | Bank | 550
     T 11 | Stock | 2350
     d 111 | Wood | 1450
     d 112 | Iron | 900`,
  ],
  'parts that happen to equal the rows left out': [
    `Crop | Tonnes
     d Grain | 900
     P of which rye | 300
     d Roots | 650
     P of which beets | 450
     d Hay | 1600
     P of which clover | 450
     T Total | 3150`,
  ],
  'a journal with money in and out': [
    `Account | In | Out
     d Bank | 3412.77 |
     d Sales | | 2843.98
     d VAT | | 568.79
     d Rent | 1333.33 |
     d Bank | | 1333.33`,
  ],
  'a label that is no section': [
    `| Bern | Basel | Genf | Chur
     d Bern
     d Basel | 95
     d Genf | 160 | 250
     d Chur | 240 | 205 | 395`,
  ],
};
