package dev.knack.io.drawn;

import java.util.List;

/** What a plant's people call things. */
enum Tongue {
    ENGLISH(
            "Order,Product,Quantity,Due date,Release date,Weight,Status,Step,Machine,Processing time,Setup,Wait,per piece,done,open,Orders,Routings,Customer,Price,Cut,Weld,Paint,Pack"),
    GERMAN(
            "Auftrag,Artikel,Menge,Liefertermin,Freigabedatum,Gewichtung,Status,Arbeitsgang,Maschine,Bearbeitungszeit,Rüstzeit,Wartezeit,pro Stück,erledigt,offen,Aufträge,Arbeitspläne,Kunde,Preis,Sägen,Schweißen,Lackieren,Verpacken"),
    SPANISH(
            "Pedido,Producto,Cantidad,Fecha de entrega,Fecha de liberación,Ponderación,Estado,Operación,Máquina,Tiempo de proceso,Preparación,Espera,por pieza,terminado,pendiente,Pedidos,Rutas,Cliente,Precio,Corte,Soldadura,Pintura,Embalaje"),
    FRENCH(
            "Commande,Produit,Quantité,Date de livraison,Date de lancement,Pondération,Statut,Étape,Poste,Temps opératoire,Réglage,Attente,par pièce,terminé,à faire,Commandes,Gammes,Client,Prix,Découpe,Soudure,Peinture,Emballage"),
    POLISH(
            "Zlecenie,Wyrób,Ilość,Termin realizacji,Data gotowości,Waga,Stan,Operacja,Maszyna,Czas obróbki,Przezbrojenie,Oczekiwanie,na sztukę,zakończone,nowe,Zlecenia,Marszruty,Klient,Cena,Cięcie,Spawanie,Malowanie,Pakowanie"),
    CHINESE("订单,产品,数量,交期,投料日期,权重,状态,步骤,机台,加工时间,准备时间,等待,/件,已完成,未开始,订单,工艺,客户,单价,切割,焊接,喷漆,包装"),
    PORTUGUESE(
            "Ordem,Produto,Quantidade,Data de entrega,Data de liberação,Ponderação,Situação,Operação,Máquina,Tempo de processamento,Preparação,Espera,por peça,concluído,aberto,Ordens,Roteiros,Cliente,Preço,Corte,Solda,Pintura,Embalagem"),
    ITALIAN(
            "Commessa,Articolo,Quantità,Data consegna,Data rilascio,Importanza,Stato,Fase,Macchina,Tempo di lavorazione,Attrezzaggio,Attesa,per pezzo,completato,aperto,Commesse,Cicli,Cliente,Prezzo,Taglio,Saldatura,Verniciatura,Imballaggio"),
    DUTCH(
            "Werkorder,Product,Aantal,Leverdatum,Vrijgavedatum,Weging,Status,Stap,Machine,Bewerkingstijd,Omsteltijd,Wachttijd,per stuk,gereed,gepland,Werkorders,Bewerkingen,Klant,Prijs,Zagen,Lassen,Lakken,Verpakken"),
    /** Knack has no words of this one. */
    FINNISH(
            "Tilaus,Tuote,Määrä,Toimituspäivä,Aloituspäivä,Painoarvo,Tila,Vaihe,Kone,Työaika,Asetusaika,Odotus,kappaletta kohti,valmis,avoin,Tilaukset,Reitit,Asiakas,Hinta,Sahaus,Hitsaus,Maalaus,Pakkaus");

    enum Word {
        ORDER,
        PRODUCT,
        QUANTITY,
        DUE,
        RELEASE,
        WEIGHT,
        STATUS,
        STEP,
        MACHINE,
        TIME,
        SETUP,
        WAIT,
        PER_PIECE,
        DONE,
        OPEN,
        ORDERS,
        ROUTINGS,
        CUSTOMER,
        PRICE,
        FIRST_MACHINE
    }

    private final String words;

    Tongue(String words) {
        this.words = words;
    }

    String say(Word word) {
        return at(List.of(Word.values()).indexOf(word));
    }

    String machine(int number) {
        return at(Word.values().length - 1 + number);
    }

    private String at(int place) {
        return words.split(",", -1)[place];
    }
}
