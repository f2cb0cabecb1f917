/**
 */
package org.insula.model.city.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.insula.model.city.CityPackage;
import org.insula.model.city.DrapedImage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Draped Image</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.impl.DrapedImageImpl#getPack <em>Pack</em>}</li>
 *   <li>{@link org.insula.model.city.impl.DrapedImageImpl#getWest <em>West</em>}</li>
 *   <li>{@link org.insula.model.city.impl.DrapedImageImpl#getSouth <em>South</em>}</li>
 *   <li>{@link org.insula.model.city.impl.DrapedImageImpl#getEast <em>East</em>}</li>
 *   <li>{@link org.insula.model.city.impl.DrapedImageImpl#getNorth <em>North</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DrapedImageImpl extends MinimalEObjectImpl.Container implements DrapedImage {
	/**
	 * The default value of the '{@link #getPack() <em>Pack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPack()
	 * @generated
	 * @ordered
	 */
	protected static final String PACK_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getPack() <em>Pack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPack()
	 * @generated
	 * @ordered
	 */
	protected String pack = PACK_EDEFAULT;

	/**
	 * The default value of the '{@link #getWest() <em>West</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWest()
	 * @generated
	 * @ordered
	 */
	protected static final double WEST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWest() <em>West</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWest()
	 * @generated
	 * @ordered
	 */
	protected double west = WEST_EDEFAULT;

	/**
	 * The default value of the '{@link #getSouth() <em>South</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSouth()
	 * @generated
	 * @ordered
	 */
	protected static final double SOUTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSouth() <em>South</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSouth()
	 * @generated
	 * @ordered
	 */
	protected double south = SOUTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getEast() <em>East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEast()
	 * @generated
	 * @ordered
	 */
	protected static final double EAST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEast() <em>East</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEast()
	 * @generated
	 * @ordered
	 */
	protected double east = EAST_EDEFAULT;

	/**
	 * The default value of the '{@link #getNorth() <em>North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNorth()
	 * @generated
	 * @ordered
	 */
	protected static final double NORTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getNorth() <em>North</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNorth()
	 * @generated
	 * @ordered
	 */
	protected double north = NORTH_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DrapedImageImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CityPackage.Literals.DRAPED_IMAGE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPack() {
		return pack;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPack(String newPack) {
		String oldPack = pack;
		pack = newPack;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.DRAPED_IMAGE__PACK, oldPack, pack));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWest() {
		return west;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWest(double newWest) {
		double oldWest = west;
		west = newWest;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.DRAPED_IMAGE__WEST, oldWest, west));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSouth() {
		return south;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSouth(double newSouth) {
		double oldSouth = south;
		south = newSouth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.DRAPED_IMAGE__SOUTH, oldSouth, south));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEast() {
		return east;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEast(double newEast) {
		double oldEast = east;
		east = newEast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.DRAPED_IMAGE__EAST, oldEast, east));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getNorth() {
		return north;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNorth(double newNorth) {
		double oldNorth = north;
		north = newNorth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.DRAPED_IMAGE__NORTH, oldNorth, north));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case CityPackage.DRAPED_IMAGE__PACK:
				return getPack();
			case CityPackage.DRAPED_IMAGE__WEST:
				return getWest();
			case CityPackage.DRAPED_IMAGE__SOUTH:
				return getSouth();
			case CityPackage.DRAPED_IMAGE__EAST:
				return getEast();
			case CityPackage.DRAPED_IMAGE__NORTH:
				return getNorth();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case CityPackage.DRAPED_IMAGE__PACK:
				setPack((String)newValue);
				return;
			case CityPackage.DRAPED_IMAGE__WEST:
				setWest((Double)newValue);
				return;
			case CityPackage.DRAPED_IMAGE__SOUTH:
				setSouth((Double)newValue);
				return;
			case CityPackage.DRAPED_IMAGE__EAST:
				setEast((Double)newValue);
				return;
			case CityPackage.DRAPED_IMAGE__NORTH:
				setNorth((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case CityPackage.DRAPED_IMAGE__PACK:
				setPack(PACK_EDEFAULT);
				return;
			case CityPackage.DRAPED_IMAGE__WEST:
				setWest(WEST_EDEFAULT);
				return;
			case CityPackage.DRAPED_IMAGE__SOUTH:
				setSouth(SOUTH_EDEFAULT);
				return;
			case CityPackage.DRAPED_IMAGE__EAST:
				setEast(EAST_EDEFAULT);
				return;
			case CityPackage.DRAPED_IMAGE__NORTH:
				setNorth(NORTH_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case CityPackage.DRAPED_IMAGE__PACK:
				return PACK_EDEFAULT == null ? pack != null : !PACK_EDEFAULT.equals(pack);
			case CityPackage.DRAPED_IMAGE__WEST:
				return west != WEST_EDEFAULT;
			case CityPackage.DRAPED_IMAGE__SOUTH:
				return south != SOUTH_EDEFAULT;
			case CityPackage.DRAPED_IMAGE__EAST:
				return east != EAST_EDEFAULT;
			case CityPackage.DRAPED_IMAGE__NORTH:
				return north != NORTH_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (pack: ");
		result.append(pack);
		result.append(", west: ");
		result.append(west);
		result.append(", south: ");
		result.append(south);
		result.append(", east: ");
		result.append(east);
		result.append(", north: ");
		result.append(north);
		result.append(')');
		return result.toString();
	}

} //DrapedImageImpl
